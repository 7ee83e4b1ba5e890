package antumbra.queue;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** One real PostgreSQL for this module's tests, and a fresh migrated database for each test. */
public final class QueueDatabase implements Connections {
    private static final EmbeddedPostgres SERVER = startServer();
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final String name = "queue" + COUNT.incrementAndGet();

    public QueueDatabase() {
        try {
            try (Connection admin = SERVER.getPostgresDatabase().getConnection()) {
                Sql.update(admin, "create database " + name);
            }
            try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
                for (Path migration : migrations
                        .sorted(Comparator.comparing(QueueDatabase::version))
                        .toList()) {
                    execute(Files.readString(migration));
                }
            }
        } catch (SQLException | IOException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static int version(Path migration) {
        return Integer.parseInt(migration.getFileName().toString().replaceAll("^V|__.*", ""));
    }

    private static EmbeddedPostgres startServer() {
        try {
            return EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Connection open() throws SQLException {
        return SERVER.getDatabase("postgres", name).getConnection();
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = open();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Commits one position that names the given items. */
    public long append(UUID... ids) throws SQLException {
        return Sql.transaction(
                this, TimeLimits.WRITE, connection -> InstructionQueue.append(connection, naming(ids), 0));
    }

    public Cursor head() throws SQLException {
        try (QueueSnapshot snapshot = QueueSnapshot.open(this, null)) {
            return snapshot.head();
        }
    }

    static List<Instruction> naming(UUID... ids) {
        return Stream.of(ids)
                .map(id -> new Instruction(new Subject("thing", id), "changed"))
                .toList();
    }
}
