package antumbra.local.up;

import antumbra.local.system.Failure;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "up",
        description = "Runs a database, the backoffice, replicas and a balancer on 127.0.0.1 until stopped.",
        sortOptions = false)
public final class UpCommand implements Runnable {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = ".antumbra",
            description = "Folder for data and logs (default: ${DEFAULT-VALUE}).")
    private Path data;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8080",
            description = "The site's port; the rest are within the next 50 (default: ${DEFAULT-VALUE}).")
    private int port;

    @Option(
            names = "--replicas",
            paramLabel = "N",
            defaultValue = "2",
            description = "How many delivery replicas to run (default: ${DEFAULT-VALUE}).")
    private int replicas;

    @Option(names = "--empty", description = "Do not load the sample site, now or later.")
    private boolean empty;

    @Option(
            names = "--jdbc-url",
            paramLabel = "URL",
            description = "Use this PostgreSQL database, not an embedded one (default: ANTUMBRA_JDBC_URL).")
    private @Nullable String jdbcUrl;

    @Option(names = "--jdbc-user", paramLabel = "NAME", description = "Its user (default: ANTUMBRA_JDBC_USER).")
    private @Nullable String jdbcUser;

    @Option(
            names = "--jdbc-password",
            paramLabel = "PASSWORD",
            description = "Its password (default: ANTUMBRA_JDBC_PASSWORD, which other users cannot see).")
    private @Nullable String jdbcPassword;

    @Option(
            names = "--services",
            paramLabel = "DIR",
            description = "Run the backoffice/ and delivery/ in this folder, built with a site's extension.")
    private @Nullable Path services;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Layout layout = new Layout(port, replicas);
        Optional<DatabaseLogin> external = externalDatabase();
        Console console =
                new Console(spec.commandLine().getOut(), spec.commandLine().getErr());
        StopSignal.runUntilStopped(() -> {
            try (DataDirectory directory = DataDirectory.lock(data);
                    LocalCluster cluster =
                            new LocalCluster(Installation.current(services), directory, layout, console)) {
                cluster.start(external, empty);
                StopSignal.await();
            }
        });
    }

    private Optional<DatabaseLogin> externalDatabase() {
        String url = orVariable(jdbcUrl, "ANTUMBRA_JDBC_URL");
        if (url != null) {
            return Optional.of(DatabaseLogin.parse(
                    url,
                    orVariable(jdbcUser, "ANTUMBRA_JDBC_USER"),
                    orVariable(jdbcPassword, "ANTUMBRA_JDBC_PASSWORD")));
        }
        if (jdbcUser != null || jdbcPassword != null) {
            throw new Failure("--jdbc-user and --jdbc-password need --jdbc-url.");
        }
        return Optional.empty();
    }

    private static @Nullable String orVariable(@Nullable String option, String variable) {
        if (option != null) {
            return option;
        }
        String value = System.getenv(variable);
        return value == null || value.isEmpty() ? null : value;
    }
}
