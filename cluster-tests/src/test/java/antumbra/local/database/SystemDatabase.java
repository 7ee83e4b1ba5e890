package antumbra.local.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.local.system.ChildProcess;
import antumbra.local.system.Log;
import antumbra.local.system.Outcome;
import antumbra.local.system.Signal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The system's PostgreSQL on loopback, for tests that need its client programs: the embedded one has none, and pg_dump
 * refuses a server newer than itself. It is in this package to run under the same {@link Account}.
 */
public final class SystemDatabase implements AutoCloseable {
    public static final String PASSWORD = "a-password-for-the-tests";

    private final Path programs = findPrograms();
    private final int port = Machine.freePorts(1);
    private final Path home;
    private final ChildProcess server;

    public SystemDatabase(Path folder) throws IOException {
        home = Files.createDirectories(folder.resolve("system-postgres"));
        Path password = Files.writeString(home.resolve("password"), PASSWORD);
        String data = home.resolve("data").toString();
        Account account = Account.ableToRun(programs.resolve("postgres"), home);
        account.takeOver(home);
        Outcome made = Outcome.of(
                account.command(List.of(
                        programs.resolve("initdb").toString(),
                        "--pgdata=" + data,
                        "--username=postgres",
                        "--pwfile=" + password,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--no-sync")),
                Duration.ofMinutes(2));
        assertThat(made.succeeded()).as(made.output()).isTrue();
        server = ChildProcess.start(
                account.command(List.of(
                        programs.resolve("postgres").toString(),
                        "-D",
                        data,
                        "--port=" + port,
                        "--listen_addresses=127.0.0.1",
                        "--unix_socket_directories=",
                        "--fsync=off")),
                Signal.INT,
                new Log(folder.resolve("system-postgres.log")));
        await().ignoreExceptions().untilAsserted(() -> execute("postgres", "select"));
    }

    /** Debian keeps them off the path, and scripts/install-tools unpacks them in the same layout. */
    private static Path findPrograms() {
        return Stream.of(Machine.REPOSITORY.resolve(".tools/postgresql"), Path.of("/"))
                .map(root -> root.resolve("usr/lib/postgresql").toFile().listFiles())
                .flatMap(versions -> versions == null ? Stream.<File>empty() : Stream.of(versions))
                .map(version -> version.toPath().resolve("bin"))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                .findFirst()
                .orElseGet(() -> Machine.unchecked(
                        () -> Machine.tool("initdb").toRealPath().getParent()));
    }

    public Path programs() {
        return programs;
    }

    public int port() {
        return port;
    }

    public String jdbcUrl(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** As the superuser. */
    public void execute(String database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl(database), "postgres", PASSWORD);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() {
        server.stopSignal().send(server.handle());
        server.awaitOrKill(Duration.ofSeconds(30));
        Machine.delete(home);
    }
}
