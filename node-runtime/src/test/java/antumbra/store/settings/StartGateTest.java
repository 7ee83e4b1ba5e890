package antumbra.store.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.WithDefault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real declarations in a real configuration. Building one opens no connection. */
class StartGateTest {
    private static final List<Setting> DECLARED = Setting.declared();
    private static final String URL = "QUARKUS_DATASOURCE_JDBC_URL";

    @ConfigMapping(prefix = "antumbra.replica")
    public interface Group {
        @WithDefault("1s")
        String pollInterval();

        Optional<String> undeclared();
    }

    private final Map<String, String> variables = new HashMap<>(
            Map.of(URL, "jdbc:postgresql://127.0.0.1:1/site", "ANTUMBRA_ADMIN_TOKEN", "long-enough-for-a-token-here"));
    private final Map<String, String> properties = new HashMap<>();
    private final Map<String, String> secretStore = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** The lines of the refusal, or none if the service starts. */
    private List<String> faults(String service) {
        warnings.clear();
        ConfigSourceFactory secrets = context -> List.of(new PropertiesConfigSource(secretStore, "secrets", 270));
        SmallRyeConfigBuilder builder = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withProfile("prod")
                .withDefaultValue("quarkus.otel.exporter.otlp.endpoint", "http://127.0.0.1:1/")
                .withSources(new PropertiesConfigSource(Map.of("antumbra.node.service", service), "jar", 250))
                .withSources(new EnvConfigSource(variables, 300), new PropertiesConfigSource(properties, "file", 400))
                .withSources(secrets)
                .withMapping(Group.class)
                .withValidateUnknown(false);
        StartGate.install(builder, DECLARED, warnings::add);
        try {
            builder.build();
            return List.of();
        } catch (ConfigurationException refusal) {
            return refusal.getMessage().lines().skip(1).map(String::strip).toList();
        }
    }

    private void assertStartsQuietly(String... services) {
        for (String service : services) {
            assertThat(faults(service)).as(service).isEmpty();
            assertThat(warnings).as(service).isEmpty();
        }
    }

    @Test
    void everyTypedSettingRefusesNonsenseAsAPropertyAndAsAVariable() {
        List<Setting> typed = DECLARED.stream()
                .filter(setting -> !setting.type().accepts("[::zz]"))
                .toList();
        assertThat(typed).hasSizeGreaterThan(60);
        for (Setting setting : typed) {
            String name = setting.name().replace("*", "one");
            String service = setting.isReadBy("delivery") ? "delivery" : "backoffice";
            String expected = Names.both(name) + " must be ";

            properties.put(name, "[::zz]");
            assertThat(faults(service)).anyMatch(fault -> fault.startsWith(expected));
            properties.clear();

            Map<String, String> before = Map.copyOf(variables);
            variables.put(Names.variable(name), "[::zz]");
            assertThat(faults(service)).anyMatch(fault -> fault.startsWith(expected));
            variables.clear();
            variables.putAll(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            delivery   | antumbra.replica.poll-interval  | 0      | must be a duration above zero, such as 500ms, 30s or 2h, not '0'.
            delivery   | antumbra.replica.audit-interval | -5s    | must be a duration above zero, such as 500ms, 30s or 2h, not '-5s'.
            delivery   | antumbra.keep.trash             | -1d    | must be a duration of zero or more, such as 30s, 15m or 2d, not '-1d'.
            delivery   | antumbra.keep.instructions      | ""     | is empty. Give it a value, or leave it out.
            delivery   | antumbra.keep.instructions      | " "    | must be a duration of zero or more, such as 30s, 15m or 2d, not ' '.
            delivery   | antumbra.delivery.public-access | ture   | must be true or false, not 'ture'.
            delivery   | antumbra.delivery.cache-size    | -1M    | must be a size such as 512K, 64M or 2G, not '-1M'.
            delivery   | antumbra.delivery.cache-size    | 99999Y | must be a size such as 512K, 64M or 2G, not '99999Y'.
            delivery   | antumbra.feeds.break-after      | 0      | must be a whole number from 1, not '0'.
            delivery   | quarkus.http.port               | 65536  | must be a port up to 65535, not '65536'.
            delivery   | quarkus.otel.traces.sampler.arg | 10     | must be a number from 0 to 1, not '10'.
            backoffice | antumbra.sign-in.attempts       | 1.5    | must be a whole number from 1, not '1.5'.
            backoffice | antumbra.node.role              | leader | must be auto or subscriber, not 'leader'.
            backoffice | antumbra.sso.url                | a.test | must be an http or https URL with a host.
            backoffice | antumbra.admin-token            | ""     | is required.
            """)
    void aWrongValueIsNamedWithWhatWouldDo(String service, String name, String value, String fault) {
        variables.put(Names.variable(name), value);

        assertThat(faults(service)).containsExactly(name + " (" + Names.variable(name) + ") " + fault);
    }

    @ParameterizedTest
    @CsvSource({
        "ANTUMBRA_DELIVERY_CACHE_SIZE, 0",
        "ANTUMBRA_DELIVERY_ENABLED, YES",
        "ANTUMBRA_DELIVERY_ENABLED, ja",
        "ANTUMBRA_WEBSITE_SITEMAP_SIZE, 0",
        "ANTUMBRA_WEBHOOKS_RETRY_DELAYS, '100ms, 2m,'",
        "ANTUMBRA_FEEDS_CACHE_TIME, 0s",
        "ANTUMBRA_FEEDS_ALLOWED_HOSTS_0_, a.test",
        "ANTUMBRA_KEEP_TRASH, ''",
        "ANTUMBRA_KEEP_TRASH, ${NOT_DEFINED}",
        "ANTUMBRA_KEEP_INSTRUCTIONS, P3D",
        "ANTUMBRA_REPLICA_POLL_INTERVAL, ${NOT_DEFINED:5}",
        "ANTUMBRA_MEDIA_PATH_SCHEME, Numbered",
        "ANTUMBRA_FILES_SPARE_TYPE, s3",
        "ANTUMBRA_FILES_MY_STORE_ENDPOINT, http://object_store:9000",
        "ANTUMBRA_TASKS_WARM_CACHE_TIMEOUT, 5s",
        "ANTUMBRA_REPLICA_UNDECLARED, of an extension's mapping",
        "QUARKUS_DATASOURCE_JDBC_URL, 'jdbc:postgresql://a.test:1,b.test:1/site?targetServerType=primary'"
    })
    void unusualButMeaningfulValuesStart(String variable, String value) {
        variables.put(variable, value);

        assertStartsQuietly("delivery", "backoffice");
    }

    @ParameterizedTest
    @CsvSource({
        "postgres://me:hunter2@127.0.0.1:1/site",
        "jdbc:mysql://127.0.0.1:1/site?password=hunter2",
        "jdbc:postgresql://127.0.0.1:1?password=hunter2",
        "jdbc:postgresql://127.0.0.1:port/site?password=hunter2"
    })
    void aMalformedDatabaseUrlIsNamedButNotShown(String url) {
        variables.put(URL, url);

        assertThat(faults("delivery"))
                .containsExactly("quarkus.datasource.jdbc.url (" + URL
                        + ") must be of the form jdbc:postgresql://HOST:5432/DATABASE.");
    }

    @Test
    void allFaultsComeAtOnceWithTheSlipThatCausedOne() {
        variables.clear();
        variables.put("ANTUMBRA_ADMIN_TOKN", "long-enough-for-a-token-here");
        variables.put("ANTUMBRA_ENVIRONMENTS_LIVE_URL", "https://live.test");
        variables.put("ANTUMBRA_SSO_CLAIM", "${NOT_DEFINED}");

        assertThat(faults("backoffice"))
                .containsExactly(
                        "quarkus.datasource.jdbc.url (" + URL + ") is required.",
                        "antumbra.admin-token (ANTUMBRA_ADMIN_TOKEN) is required.",
                        "antumbra.environments.live.token (ANTUMBRA_ENVIRONMENTS_LIVE_TOKEN) is required.",
                        "antumbra.sso.claim (ANTUMBRA_SSO_CLAIM) holds a ${…} that nothing defines."
                                + " Write \\${ for the characters themselves.",
                        "ANTUMBRA_ADMIN_TOKN is not a setting. Did you mean ANTUMBRA_ADMIN_TOKEN?");
    }

    @Test
    void aValueCountsFromAnySourceAndOnlyWhereItWins() {
        secretStore.put("quarkus.datasource.jdbc.url", variables.remove(URL));
        properties.put("%dev.antumbra.keep.trash", "never");
        variables.put("ANTUMBRA_FEEDS_TIMEOUT", "soon");
        properties.put("%prod.antumbra.feeds.timeout", "1s");

        assertStartsQuietly("delivery", "backoffice");
    }

    @Test
    void aServiceLeavesTheOthersSettingsAlone() {
        variables.put("ANTUMBRA_SIGN_IN_ATTEMPTS", "many");
        variables.remove("ANTUMBRA_ADMIN_TOKEN");

        assertStartsQuietly("delivery");
    }

    @Test
    void variablesOfKubernetesAndOfTheCommandAreNotSettings() {
        for (String service : List.of("ANTUMBRA", "ANTUMBRA_DELIVERY", "ANTUMBRA_BACKOFFICE")) {
            for (String link : List.of(
                    "SERVICE_HOST", "SERVICE_PORT", "SERVICE_PORT_HTTP", "PORT", "PORT_80_TCP", "PORT_80_TCP_ADDR")) {
                variables.put(service + "_" + link, "tcp://127.0.0.1:1");
            }
        }
        List.of("TOKEN", "JAVA_OPTS", "JDBC_URL", "JDBC_USER", "JDBC_PASSWORD")
                .forEach(name -> variables.put("ANTUMBRA_" + name, "x"));
        variables.put("ANTUMBRA_UNKNOWN_SETTINGS", "refuse");

        assertStartsQuietly("delivery", "backoffice");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ANTUMBRA_REPLICA_POL_INTERVAL,   ANTUMBRA_REPLICA_POLL_INTERVAL
            ANTUMBRA_FILES_MEDIA_BUKCET,     ANTUMBRA_FILES_MEDIA_BUCKET
            ANTUMBRA_KAFKA_BOOTSTRAP_SERVER, ANTUMBRA_KAFKA_BOOTSTRAP_SERVERS
            antumbra.data.directory,         antumbra.data-directory
            antumbra.keep.thrash,            antumbra.keep.trash
            """)
    void aMisspeltNameStopsUnlessToldToWarn(String name, String meant) {
        String message = name + " is not a setting. Did you mean " + meant + "?";
        (name.contains(".") ? properties : variables).put(name, "1");
        assertThat(faults("delivery")).containsExactly(message);

        variables.put("ANTUMBRA_UNKNOWN_SETTINGS", "warn");
        assertThat(faults("delivery")).isEmpty();
        assertThat(warnings).containsExactly(message);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ANTUMBRA_API_KEY,          ' Did you mean ANTUMBRA_DELIVERY_API_KEY?'
            ANTUMBRA_HOST,             ' Did you mean ANTUMBRA_HOME?'
            antumbra.weather.forecast, ''
            """)
    void aNameThatMayBeSomebodyElsesWarnsUnlessToldToRefuse(String name, String hint) {
        String message = name + " is not a setting." + hint;
        (name.contains(".") ? properties : variables).put(name, "1");
        assertThat(faults("delivery")).isEmpty();
        assertThat(warnings).containsExactly(message);

        variables.put("ANTUMBRA_UNKNOWN_SETTINGS", "refuse");
        assertThat(faults("delivery")).containsExactly(message);
    }

    @Test
    void anExtensionsStoreHasSettingsOfItsOwn() {
        variables.put("ANTUMBRA_FILES_MEDIA_TYPE", "sftp");
        variables.put("ANTUMBRA_FILES_MEDIA_HOST", "files.test");
        properties.put("antumbra.files.media.endpoint", "sftp://files.test");
        assertStartsQuietly("delivery", "backoffice");

        variables.put("ANTUMBRA_FILES_MEDIA_TYPE", "database");
        assertThat(faults("delivery")).hasSize(2);
    }

    @Test
    void anUnknownPropertyWithinAMappedGroupStops() {
        properties.put("antumbra.replica.pollInterval", "5s");

        assertThat(faults("delivery"))
                .containsExactly(
                        "antumbra.replica.pollInterval is not a setting. Did you mean antumbra.replica.poll-interval?");
    }

    @Test
    void tracingNeedsAnEndpointThatIsNotTheDefault() {
        variables.put("QUARKUS_OTEL_SDK_DISABLED", "false");
        assertThat(faults("delivery")).singleElement().asString().startsWith("quarkus.otel.exporter.otlp.endpoint");

        variables.put("QUARKUS_OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "http://127.0.0.1:1");
        assertStartsQuietly("delivery");
    }

    @Test
    void aStoreNeedsWhatItsTypeNeedsOnTheServicesThatOpenIt() {
        variables.put("ANTUMBRA_FILES_MEDIA_TYPE", "S3");
        variables.put("ANTUMBRA_FILES_MEDIA_ACCESS_KEY", "key");
        variables.put("ANTUMBRA_FILES_ARCHIVES_TYPE", "azure");
        variables.put("ANTUMBRA_FILES_ARCHIVES_CONNECTION_STRING", "string");
        variables.put("ANTUMBRA_FILES_STATIC_TYPE", "disk");
        variables.put("ANTUMBRA_FILES_SNAPSHOTS_TYPE", "disk");

        assertThat(faults("backoffice"))
                .map(fault -> fault.substring("antumbra.files.".length(), fault.indexOf(' ')))
                .containsExactly("media.bucket", "media.secret-key", "archives.container", "static.root");
        assertThat(faults("delivery"))
                .map(fault -> fault.substring("antumbra.files.".length(), fault.indexOf(' ')))
                .containsExactly("media.bucket", "media.secret-key", "snapshots.root");
    }

    @Test
    void aReplicaNeedsAFolderThatItCanMake(@TempDir Path folder) throws IOException {
        variables.put("ANTUMBRA_DATA_DIRECTORY", folder.resolve("not/yet").toString());
        assertStartsQuietly("delivery");

        Files.createFile(folder.resolve("not"));
        assertThat(faults("delivery")).singleElement().asString().startsWith("antumbra.data-directory");
    }
}
