package antumbra.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.test.Http;
import com.azure.storage.blob.BlobContainerClientBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** S3Proxy or Azurite as a process on loopback, behind a link that the test can break. */
public final class ObjectStore implements AutoCloseable {
    private static final String NAME = "antumbra";

    public final Link link;
    public final Map<String, String> settings = new HashMap<>();

    private final Path folder = Machine.newFolder("store");
    private final int port = Machine.freePorts(1);
    private Process process;

    private ObjectStore() {
        link = new Link(port);
    }

    public static ObjectStore s3() throws IOException {
        ObjectStore store = new ObjectStore();
        Path buckets =
                Files.createDirectories(store.folder.resolve("data/" + NAME)).getParent();
        Path properties = Files.writeString(
                store.folder.resolve("s3proxy.conf"),
                String.join(
                        "\n",
                        "s3proxy.endpoint=http://127.0.0.1:" + store.port,
                        "s3proxy.authorization=aws-v2-or-v4",
                        "s3proxy.identity=test",
                        "s3proxy.credential=secret",
                        "jclouds.provider=filesystem",
                        "jclouds.filesystem.basedir=" + buckets));
        store.start(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-DLOG_LEVEL=warn",
                "-jar",
                Path.of("target/dependency/s3proxy.jar").toAbsolutePath(),
                "--properties",
                properties);
        store.settings.putAll(Map.of(
                "type",
                "s3",
                "bucket",
                NAME,
                "prefix",
                "site",
                "region",
                "us-east-1",
                "endpoint",
                "http://127.0.0.1:" + store.link.port(),
                "access-key",
                "test",
                "secret-key",
                "secret"));
        return store;
    }

    public static ObjectStore azure() throws IOException {
        ObjectStore store = new ObjectStore();
        Path installed = Path.of("target/azurite").toAbsolutePath();
        if (Files.notExists(installed.resolve("node_modules/.bin/azurite-blob"))) {
            Machine.succeed("cp", "-R", "src/test/azurite/.", Files.createDirectories(installed));
            Machine.succeed("npm", "ci", "--prefix", installed);
        }
        String key = Base64.getEncoder().encodeToString("a key for the tests".getBytes(UTF_8));
        store.start(
                "env",
                "AZURITE_ACCOUNTS=test:" + key,
                installed.resolve("node_modules/.bin/azurite-blob"),
                "--blobHost",
                "127.0.0.1",
                "--blobPort",
                store.port,
                "--location",
                Files.createDirectories(store.folder.resolve("data")),
                "--silent",
                "--disableTelemetry",
                "--skipApiVersionCheck");
        String connection = "DefaultEndpointsProtocol=http;AccountName=test;AccountKey=" + key
                + ";BlobEndpoint=http://127.0.0.1:" + store.link.port() + "/test";
        new BlobContainerClientBuilder()
                .connectionString(connection)
                .containerName(NAME)
                .buildClient()
                .create();
        store.settings.putAll(
                Map.of("type", "azure", "container", NAME, "prefix", "site", "connection-string", connection));
        return store;
    }

    /** Describes this store to a node, under a name. */
    public Node configure(Node node, String name) {
        settings.forEach((key, value) -> node.set(
                ("antumbra_files_" + name + "_" + key).replace('-', '_').toUpperCase(Locale.ROOT), value));
        return node;
    }

    private void start(Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        process = builder.start();
        await().atMost(Duration.ofMinutes(2))
                .ignoreException(UncheckedIOException.class)
                .until(() -> {
                    assertThat(process.isAlive()).as("see %s", folder).isTrue();
                    return new Http("http://127.0.0.1:" + port).get("/").status() < 500;
                });
    }

    @Override
    public void close() throws Exception {
        link.close();
        process.destroyForcibly().waitFor();
        Machine.delete(folder.resolve("data"));
    }
}
