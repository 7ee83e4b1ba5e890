package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.StreamSupport;

/** A running {@code antumbra up}, seen as a user sees it. */
public final class Up implements AutoCloseable {
    private final Path data;
    private final Path output;
    private final Process process;

    /** With nodes that start fast rather than run fast. */
    public Up(Path installation, Path data, int port, String... options) {
        this.data = data;
        output = Machine.newFolder("up").resolve("output");
        List<String> command = new ArrayList<>(List.of(
                installation.resolve("bin/antumbra").toString(), "up", "--data", data.toString(), "--port", "" + port));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("ANTUMBRA_JAVA_OPTS", Machine.QUICK_START);
        process = Machine.unchecked(() -> builder.directory(data.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start());
        await().atMost(Duration.ofMinutes(3)).until(() -> {
            assertThat(process.isAlive()).as(this::output).isTrue();
            return Files.exists(file());
        });
    }

    public Path file() {
        return data.resolve("cluster.json");
    }

    public JsonNode description() {
        return Machine.unchecked(() -> Http.JSON.readTree(file().toFile()));
    }

    public Http site() {
        return new Http(description().get("site").asText());
    }

    public Editor editor() {
        JsonNode cluster = description();
        return new Editor(new Http(cluster.get("backoffice").asText())
                .with("Authorization", "Bearer " + cluster.get("token").asText()));
    }

    public List<Http> replicas() {
        return StreamSupport.stream(description().get("nodes").spliterator(), false)
                .filter(node -> node.get("service").asText().equals("delivery"))
                .map(node -> new Http(node.get("url").asText()))
                .toList();
    }

    public String output() {
        return Machine.unchecked(() -> Files.readString(output));
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor(60, TimeUnit.SECONDS))
                .as("antumbra up has stopped")
                .isTrue();
    }
}
