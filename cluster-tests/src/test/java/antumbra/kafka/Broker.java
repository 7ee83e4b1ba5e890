package antumbra.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.Uuid;

/** A real Kafka broker as a process on loopback. It asks for a password, and makes topics of three partitions. */
public final class Broker implements AutoCloseable {
    static final int PARTITIONS = 3;

    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required"
            + " username=\"site\" password=\"for-the-tests\"";
    private static final String SCRAM = "org.apache.kafka.common.security.scram.ScramLoginModule required";
    private static final Map<String, String> SECURITY =
            Map.of("security.protocol", "SASL_PLAINTEXT", "sasl.mechanism", "PLAIN", "sasl.jaas.config", LOGIN + ";");

    private final Path folder = Machine.newFolder("kafka");
    private final Path properties = folder.resolve("server.properties");
    private final int port = Machine.freePorts(2);
    private Process process;

    public Broker() throws IOException {
        Files.writeString(properties, """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@127.0.0.1:%2$d
                controller.listener.names=CONTROLLER
                listeners=SASL_PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d
                inter.broker.listener.name=SASL_PLAINTEXT
                listener.security.protocol.map=SASL_PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
                sasl.enabled.mechanisms=PLAIN,SCRAM-SHA-256
                sasl.mechanism.inter.broker.protocol=PLAIN
                listener.name.sasl_plaintext.plain.sasl.jaas.config=%3$s user_site="for-the-tests";
                listener.name.sasl_plaintext.scram-sha-256.sasl.jaas.config=%6$s;
                log.dirs=%4$s
                num.partitions=%5$d
                offsets.topic.replication.factor=1
                log.cleaner.dedupe.buffer.size=2000000
                # A broker that was killed is let back in only once its session has run out.
                broker.session.timeout.ms=3000
                broker.heartbeat.interval.ms=300
                """.formatted(port, port + 1, LOGIN, folder.resolve("data"), PARTITIONS, SCRAM));
        Machine.succeed(java("kafka.tools.StorageTool", "format", "--cluster-id=" + Uuid.randomUuid(), "-c", properties)
                .toArray());
    }

    private static List<String> java(Object... arguments) throws IOException {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-Xmx256m",
                                "-cp",
                                Files.readString(Path.of("target/kafka.classpath"))),
                        Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }

    /** Returns once it listens. */
    public void start() throws IOException {
        Path log = Files.createTempFile(folder, "broker", ".log");
        process = new ProcessBuilder(java("kafka.Kafka", properties))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().until(() -> {
            assertThat(process.isAlive()).as("see %s", log).isTrue();
            return Files.readString(log).contains("Kafka Server started");
        });
    }

    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    void freeze() {
        Machine.signal("STOP", process.pid());
    }

    void resume() {
        Machine.signal("CONT", process.pid());
    }

    /** Lets the nodes in. Until then, it refuses their password. */
    void admitNodes() throws Exception {
        ScramCredentialInfo credential = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_256, 4096);
        try (Admin admin = Admin.create(clientSettings())) {
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion("node", credential, "for-nodes")))
                    .all()
                    .get();
        }
    }

    /** @param host a name that the node finds loopback under */
    Node configure(Node node, String host) {
        return node.set("ANTUMBRA_KAFKA_BOOTSTRAP_SERVERS", host + ":" + port)
                .set("KAFKA_SECURITY_PROTOCOL", "SASL_PLAINTEXT")
                .set("KAFKA_SASL_MECHANISM", "SCRAM-SHA-256")
                .set("KAFKA_SASL_JAAS_CONFIG", SCRAM + " username=\"node\" password=\"for-nodes\";");
    }

    /** For a user that is let in from the start. */
    public static Map<String, String> loginVariables() {
        Map<String, String> variables = new HashMap<>();
        SECURITY.forEach(
                (name, value) -> variables.put("KAFKA_" + name.replace('.', '_').toUpperCase(Locale.ROOT), value));
        return variables;
    }

    public int port() {
        return port;
    }

    Map<String, Object> clientSettings() {
        Map<String, Object> settings = new HashMap<>(SECURITY);
        settings.put("bootstrap.servers", "127.0.0.1:" + port);
        return settings;
    }

    @Override
    public void close() throws InterruptedException {
        if (process != null) {
            kill();
        }
        Machine.delete(folder.resolve("data"));
    }
}
