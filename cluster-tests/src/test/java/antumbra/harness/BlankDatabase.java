package antumbra.harness;

import antumbra.local.database.EmbeddedDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;

/** An empty database's folder, made once a build. Copying it takes a tenth of the time that making one does. */
final class BlankDatabase {
    private static final Path FOLDER = Path.of("target/blank-database").toAbsolutePath();

    private BlankDatabase() {}

    static void copyTo(Path dataFolder, String password) {
        EmbeddedDatabase blank = new EmbeddedDatabase(FOLDER, Machine.freePorts(1), password);
        OncePerBuild.make(FOLDER, () -> Files.exists(FOLDER.resolve("made")), () -> make(blank, password));
        Machine.unchecked(() -> Files.createDirectories(dataFolder.getParent()));
        Machine.succeed("cp", "-Rp", blank.dataFolder(), dataFolder);
    }

    private static void make(EmbeddedDatabase blank, String password) throws Exception {
        try (blank) {
            blank.start();
            try (Connection connection = DriverManager.getConnection(blank.jdbcUrl(), blank.username(), password);
                    Statement statement = connection.createStatement()) {
                // Tests connect thousands of times, and the usual 4,096 rounds would be most of each.
                statement.execute("set scram_iterations = 1; alter role current_user password '" + password + "'");
            }
        }
        Files.createFile(FOLDER.resolve("made"));
    }
}
