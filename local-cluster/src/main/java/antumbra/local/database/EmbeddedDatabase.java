package antumbra.local.database;

import antumbra.local.system.Await;
import antumbra.local.system.ChildProcess;
import antumbra.local.system.Failure;
import antumbra.local.system.Log;
import antumbra.local.system.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PSQLState;

/**
 * A PostgreSQL server on loopback that keeps what it commits. It can be started any number of times on the same
 * directory and port. The password is set when the data folder is first made.
 */
public final class EmbeddedDatabase implements AutoCloseable {

    private static final String USERNAME = "antumbra";
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(30);

    /** Given on the command line, where no edit of the configuration files can weaken them. */
    private static final List<String> SETTINGS = List.of(
            "--listen_addresses=127.0.0.1",
            "--unix_socket_directories=",
            "--fsync=on",
            "--synchronous_commit=on",
            "--full_page_writes=on",
            "--max_connections=300");

    private final Path directory;
    private final int port;
    private final String password;
    private final Log log;
    private @Nullable ChildProcess server;

    /** Logs to {@code postgres.log} in the directory. */
    public EmbeddedDatabase(Path directory, int port, String password) {
        this(directory, port, password, new Log(directory.resolve("postgres.log")));
    }

    public EmbeddedDatabase(Path directory, int port, String password, Log log) {
        this.directory = directory.toAbsolutePath();
        this.port = port;
        this.password = password;
        this.log = log;
    }

    /** Returns once the server accepts connections, after any crash recovery. */
    public synchronized void start() {
        ChildProcess started = launch();
        boolean ready = false;
        try {
            ready = Await.until(START_LIMIT, () -> {
                if (!started.handle().isAlive()) {
                    throw new Failure("PostgreSQL ended with code " + started.awaitExit() + ". " + log.tail());
                }
                return acceptsConnections();
            });
        } finally {
            if (!ready) {
                crash();
            }
        }
        if (!ready) {
            throw new Failure("PostgreSQL did not start within " + START_LIMIT.toSeconds() + " s. " + log.tail());
        }
    }

    /** Starts the server without waiting for it, for a caller that supervises the process itself. */
    public synchronized ChildProcess launch() {
        if (server != null && server.handle().isAlive()) {
            throw new IllegalStateException("PostgreSQL already runs in " + directory);
        }
        try {
            Path bin = Binaries.unpacked(Files.createDirectories(directory));
            Account account = Account.ableToRun(bin.resolve("postgres"), directory);
            new DataFolder(dataFolder()).prepare(bin, account, USERNAME, password);
            server = ChildProcess.start(serverCommand(bin, account), Signal.INT, log);
            return server;
        } catch (IOException e) {
            throw new Failure("Cannot prepare the database in " + directory, e);
        }
    }

    private ProcessBuilder serverCommand(Path bin, Account account) {
        List<String> arguments = new ArrayList<>();
        // In a session of its own the server does not see Ctrl-C, so it can be stopped after its clients.
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(setsid -> Files.isExecutable(Path.of(setsid)))
                .findFirst()
                .ifPresent(arguments::add);
        arguments.addAll(
                List.of(bin.resolve("postgres").toString(), "-D", dataFolder().toString(), "--port=" + port));
        arguments.addAll(SETTINGS);
        return account.command(arguments);
    }

    /** Whether a login succeeds now. Throws if the password is refused, since waiting would not help. */
    public boolean acceptsConnections() {
        String url = jdbcUrl() + "?connectTimeout=2&socketTimeout=5";
        try (Connection connection = DriverManager.getConnection(url, USERNAME, password)) {
            return !connection.isClosed();
        } catch (SQLException e) {
            if (PSQLState.INVALID_PASSWORD.getState().equals(e.getSQLState())) {
                throw new Failure("The database in " + directory + " was made with another password.");
            }
            return false;
        }
    }

    /** Ends open sessions, writes a checkpoint and waits for the server to go. Does nothing if it is not running. */
    public void stop() {
        end(Signal.INT);
    }

    /** Stops at once with no checkpoint, so that the next start has to replay the write-ahead log. */
    public void crash() {
        end(Signal.QUIT);
    }

    private synchronized void end(Signal signal) {
        if (server != null) {
            signal.send(server.handle());
            server.awaitOrKill(STOP_LIMIT);
            server = null;
        }
    }

    @Override
    public void close() {
        stop();
    }

    /** The pid of the server's main process. */
    public synchronized long pid() {
        if (server == null) {
            throw new IllegalStateException("PostgreSQL is not running in " + directory);
        }
        return server.handle().pid();
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    /** A superuser. */
    public String username() {
        return USERNAME;
    }

    /** While the server is stopped, this folder can be copied, or replaced by a copy. */
    public Path dataFolder() {
        return directory.resolve("data");
    }
}
