package antumbra.local.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.local.LoopbackServer;
import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests share one server, and each leaves it running. */
@Timeout(120)
class EmbeddedDatabaseTest {

    private static final String PASSWORD = "a pass'word";

    @TempDir
    static Path directory;

    private static EmbeddedDatabase database;

    @BeforeAll
    static void start() throws IOException {
        database = new EmbeddedDatabase(directory, LoopbackServer.freePort(), PASSWORD);
        database.start();
    }

    @AfterAll
    static void stop() {
        database.stop();
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "full_page_writes, on",
        "server_encoding, UTF8",
        "listen_addresses, 127.0.0.1",
        "unix_socket_directories, ''",
        "is_superuser, on"
    })
    void isDurableAndLocal(String setting, String value) throws SQLException {
        assertThat(run("show " + setting)).isEqualTo(value);
    }

    @Test
    void requiresItsPassword() throws SQLException {
        assertThat(run("select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                .isEqualTo("scram-sha-256");
        assertThatThrownBy(() -> DriverManager.getConnection(database.jdbcUrl(), database.username(), "wrong"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void keepsCommitsAcrossARestart() throws SQLException {
        run("create table restarted as select 'kept' as word");
        ProcessHandle server = ProcessHandle.of(database.pid()).orElseThrow();

        database.stop();
        assertThat(server.isAlive()).isFalse();
        database.start();

        assertThat(run("select word from restarted")).isEqualTo("kept");
        assertThat(database.dataFolder().resolve("postmaster.pid")).content().startsWith(database.pid() + "\n");
    }

    @Test
    void keepsCommitsAcrossACrash() throws SQLException {
        run("create table crashed as select 'kept' as word");

        database.crash();
        database.start();

        assertThat(run("select word from crashed")).isEqualTo("kept");
        assertThat(directory.resolve("postgres.log")).content().contains("automatic recovery in progress");
    }

    @Test
    void startsFromACopyOfItsDataFolder() throws IOException, SQLException {
        run("create table restored as select 'early' as word");
        database.stop();
        Path copy = directory.resolve("copy");
        try (Stream<Path> paths = Files.walk(database.dataFolder())) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.resolve(database.dataFolder().relativize(path)));
            }
        }
        database.start();
        run("update restored set word = 'late'");
        database.stop();

        Disk.delete(database.dataFolder());
        Files.move(copy, database.dataFolder());
        database.start();

        assertThat(run("select word from restored")).isEqualTo("early");
    }

    @Test
    void ignoresALockWhosePidNowBelongsToAnotherProgram() throws IOException {
        database.stop();
        Process other = new ProcessBuilder("cat").start();
        try {
            Files.writeString(database.dataFolder().resolve("postmaster.pid"), other.pid() + "\n");

            database.start();

            assertThat(database.acceptsConnections()).isTrue();
            assertThat(other.isAlive()).isTrue();
        } finally {
            other.destroy();
        }
    }

    @Test
    void refusesASecondServerOnTheSameData() throws IOException {
        try (EmbeddedDatabase second = new EmbeddedDatabase(directory, LoopbackServer.freePort(), PASSWORD)) {
            assertThatThrownBy(second::start).isInstanceOf(Failure.class).hasMessageContaining("already exists");
        }
        assertThat(database.acceptsConnections()).isTrue();
    }

    /** Returns the first value of a query, and nothing for another statement. */
    private static String run(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(database.jdbcUrl(), database.username(), PASSWORD);
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
