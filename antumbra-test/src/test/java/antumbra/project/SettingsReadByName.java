package antumbra.project;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** The settings that no typed class of ours reads, in the same form, for the generated list. Nothing binds these. */
final class SettingsReadByName {
    private SettingsReadByName() {}

    @ConfigMapping(prefix = "quarkus")
    interface OfQuarkus {
        @Explained(value = "The database: PostgreSQL 14 or later, in UTF-8.", accepts = "database")
        @WithName("datasource.jdbc.url")
        String datasourceJdbcUrl();

        @Explained("The database's user.")
        @WithName("datasource.username")
        Optional<String> datasourceUsername();

        @Explained("That user's password.")
        @WithName("datasource.password")
        Optional<String> datasourcePassword();

        @Explained(value = "The connections in the pool.", otherwise = "20 on the backoffice, 16 on a replica")
        @WithName("datasource.jdbc.max-size")
        int datasourceJdbcMaxSize();

        @Explained(value = "Where the service listens.", accepts = "host")
        @WithName("http.host")
        @WithDefault("0.0.0.0")
        String httpHost();

        @Explained(value = "Its port.", accepts = "port")
        @WithName("http.port")
        @WithDefault("8080")
        int httpPort();

        @Explained("Turns CORS on. Set `quarkus.http.cors.origins` too.")
        @WithName("http.cors.enabled")
        @WithDefault("false")
        boolean httpCorsEnabled();

        @Explained("Whether a proxy's headers are believed about the client's address.")
        @WithName("http.proxy.proxy-address-forwarding")
        @WithDefault("false")
        boolean httpProxyProxyAddressForwarding();

        @Explained(value = "Where health and metrics are served. Keep it private.", accepts = "host")
        @WithName("management.host")
        @WithDefault("0.0.0.0")
        String managementHost();

        @Explained(value = "Their port.", accepts = "port")
        @WithName("management.port")
        @WithDefault("9000")
        int managementPort();

        @Explained(
                value =
                        "How long a stopping node is unready before it drains. Make it longer than your balancer needs to notice.",
                otherwise = "`1s`")
        @WithName("shutdown.delay")
        Optional<Duration> shutdownDelay();

        @Explained(value = "How long it then waits for its requests.", otherwise = "`10s`")
        @WithName("shutdown.timeout")
        Optional<Duration> shutdownTimeout();

        @Explained("Whether each line of the log is JSON.")
        @WithName("log.console.json.enabled")
        @WithDefault("false")
        boolean logConsoleJsonEnabled();

        @Explained("`false` turns tracing on.")
        @WithName("otel.sdk.disabled")
        @WithDefault("true")
        boolean otelSdkDisabled();

        @Explained("The collector, such as `http://collector:4317`. Tracing needs this or `traces.endpoint`.")
        @WithName("otel.exporter.otlp.endpoint")
        Optional<URI> otelExporterOtlpEndpoint();

        @Explained("The collector, for traces alone.")
        @WithName("otel.exporter.otlp.traces.endpoint")
        Optional<URI> otelExporterOtlpTracesEndpoint();

        @Explained(value = "How spans are sent.", accepts = "grpc|http/protobuf", otherwise = "`grpc`")
        @WithName("otel.exporter.otlp.protocol")
        Optional<String> otelExporterOtlpProtocol();

        @Explained(
                value = "The share of new traces to keep. Lower it on a busy site.",
                accepts = "fraction",
                otherwise = "`1`")
        @WithName("otel.traces.sampler.arg")
        Optional<String> otelTracesSamplerArg();
    }

    /** Each provider asks for its own. */
    @ConfigMapping(prefix = "antumbra.files.*")
    interface OfFileStores {
        @Explained("`database`, `disk`, `s3`, `azure`, or one that a `FileSystemProvider` knows.")
        Optional<String> type();

        @Explained("The folder of a `disk` store.")
        Optional<String> root();

        @Explained("The bucket of an `s3` store.")
        Optional<String> bucket();

        @Explained("The container of an `azure` store.")
        Optional<String> container();

        @Explained("A folder within the bucket or the container.")
        Optional<String> prefix();

        @Explained("The region of an `s3` store.")
        Optional<String> region();

        @Explained("The service's address.")
        Optional<URI> endpoint();

        @Explained("For `s3`. Without it, the usual credentials of AWS are looked for.")
        Optional<String> accessKey();

        @Explained("It goes with `access-key`.")
        Optional<String> secretKey();

        @Explained("For `azure`, in place of `endpoint`.")
        Optional<String> connectionString();

        @Explained(value = "For each attempt at a call.", accepts = "interval", otherwise = "`10s`")
        Optional<Duration> timeout();
    }

    /** It is read before any class is bound. */
    @ConfigMapping(prefix = "antumbra")
    interface OfTheCheck {
        @Explained(
                value = "What an unknown name beneath `antumbra` does to the start.",
                accepts = "auto|refuse|warn",
                otherwise = "`auto`")
        Optional<String> unknownSettings();
    }

    /** The nodes that it starts inherit them. */
    @ConfigMapping(prefix = "antumbra")
    interface OfTheCommand {
        @Explained("The unpacked distribution. Its launcher sets this.")
        Optional<String> home();

        @Explained("The API token of the commands that call a backoffice.")
        Optional<String> token();

        @Explained("JVM options that `up` gives to every node.")
        Optional<String> javaOpts();

        @Explained("A database for `up` to use, in place of its own.")
        Optional<String> jdbcUrl();

        @Explained("Its user.")
        Optional<String> jdbcUser();

        @Explained("That user's password.")
        Optional<String> jdbcPassword();
    }
}
