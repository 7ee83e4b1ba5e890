package antumbra.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** PgBouncer in transaction mode. It wipes the session after each transaction, so what relies on one always fails. */
final class Pooler implements AutoCloseable {
    private final int port = Machine.freePorts(1);
    private final Process process;

    Pooler(Cluster cluster, String user, String password) throws IOException {
        // Not under target: after giving up root, it may be unable to reach that.
        Path users = Files.writeString(
                Files.createTempFile("pgbouncer", ".users"), "\"%s\" \"%s\"%n".formatted(user, password));
        Path settings =
                Files.writeString(cluster.folder().resolve("pgbouncer.ini"), """
                [databases]
                postgres = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                ignore_startup_parameters = extra_float_digits
                server_reset_query_always = 1
                server_round_robin = 1
                """.formatted(port(cluster), port, users));
        List<String> command = new ArrayList<>(List.of(Machine.tool("pgbouncer").toString(), settings.toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--user=nobody");
            Machine.succeed("chown", "nobody", users);
        }
        Path log = cluster.folder().resolve("pgbouncer.log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().until(() -> {
            assertThat(process.isAlive()).as("see %s", log).isTrue();
            return Files.readString(log).contains("process up");
        });
        users.toFile().deleteOnExit();
    }

    static int port(Cluster cluster) {
        return URI.create(cluster.database().jdbcUrl().substring("jdbc:".length()))
                .getPort();
    }

    Node configure(Node node) {
        return node.set(
                "QUARKUS_DATASOURCE_JDBC_URL", "jdbc:postgresql://127.0.0.1:" + port + "/postgres?prepareThreshold=0");
    }

    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
