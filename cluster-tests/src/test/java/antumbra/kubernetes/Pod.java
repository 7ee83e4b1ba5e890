package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A rendered workload as a process, with the image's variables and the pod's. None is added or changed. */
final class Pod implements AutoCloseable {
    private static final Pattern HOST_IN_URL = Pattern.compile("//([^:/?]+)");

    final String name;
    final Workload workload;

    private final Map<String, String> environment = Containerfile.environment();
    private final Path log;
    private final Network network;
    private final Sandbox sandbox;
    private Process process;

    Pod(String name, Workload workload, Path folder, Map<String, Map<String, String>> secrets, List<Server> servers)
            throws IOException {
        this.name = name;
        this.workload = workload;
        log = Files.createDirectories(folder).resolve("log");
        network = new Network(folder.resolve("network"), workload.ports().values(), servers);
        sandbox = new Sandbox(name, workload, folder, network);

        // The base image's part.
        environment.put("PATH", Sandbox.PATH);
        environment.putAll(workload.environment(
                name,
                (secret, key) -> Objects.requireNonNull(
                        secrets.getOrDefault(secret, Map.of()).get(key), secret + "/" + key),
                secrets));
    }

    /** An edit of the manifests must not have a pod look for anything but the test's own servers. */
    private void requireOwnServers() {
        environment.forEach((variable, value) -> {
            Stream<String> hosts = variable.endsWith("_SERVERS")
                    ? Stream.of(value.split(",")).map(address -> address.split(":")[0])
                    : HOST_IN_URL.matcher(value).results().map(url -> url.group(1));
            assertThat(hosts).as("the hosts in %s", variable).allMatch(network::knows);
            if (value.equals("s3")) {
                assertThat(environment)
                        .containsKeys(variable.replace("_TYPE", "_ENDPOINT"), "AWS_REGION", "AWS_ACCESS_KEY_ID")
                        .containsEntry("AWS_EC2_METADATA_DISABLED", "true");
            }
        });
    }

    String variable(String variable) {
        return environment.get(variable);
    }

    Pod start() throws IOException {
        requireOwnServers();
        assertThat(workload.container().has("command") || workload.container().has("args"))
                .as("the image's command is replaced")
                .isFalse();
        process = new ProcessBuilder(sandbox.command(environment, Containerfile.command()))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return this;
    }

    /** What a shell command prints beside the service, as with {@code kubectl exec}. */
    String exec(String command) {
        return Machine.succeed(sandbox.command(environment, List.of("sh", "-c", command))
                        .toArray())
                .strip();
    }

    /** Calls the rendered {@code startup}, {@code readiness} or {@code liveness} probe. */
    boolean passes(String probe) {
        JsonNode request = workload.container().get(probe + "Probe").get("httpGet");
        try {
            return new Http(url(workload.port(request.get("port"))))
                            .get(request.get("path").asText())
                            .status()
                    < 400;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    void awaitPassing(String probe) {
        await(name + "'s " + probe + " probe; see " + log)
                .atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(100))
                .until(() -> {
                    assertThat(process.isAlive()).as(this::log).isTrue();
                    return passes(probe);
                });
    }

    int httpPort() {
        return network.published(workload.ports().get("http"));
    }

    Http http() {
        return new Http(url(workload.ports().get("http")));
    }

    Editor editor() {
        return new Editor(http().with("Authorization", "Bearer " + Cluster.TOKEN));
    }

    /** What a Prometheus gets that follows the pod's annotations. */
    String scrape() {
        JsonNode annotations = workload.object().at("/spec/template/metadata/annotations");
        return new Http(url(annotations.get("prometheus.io/port").asInt()))
                .get(annotations.get("prometheus.io/path").asText())
                .text();
    }

    /** @param series with all of its labels */
    double metric(String series) {
        return scrape().lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no " + series));
    }

    private String url(int containerPort) {
        return "http://127.0.0.1:" + network.published(containerPort);
    }

    /** Sends SIGTERM, and does not wait. */
    void terminate() {
        process.destroy();
    }

    boolean exitsWithin(Duration time) throws InterruptedException {
        return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    }

    String log() {
        return Machine.unchecked(() -> Files.readString(log));
    }

    void assertNoComplaintAboutItsSetup() {
        assertThat(log())
                .contains("Picked up JDK_JAVA_OPTIONS")
                .doesNotContain(
                        "is not a setting",
                        "Unrecognized configuration",
                        "Read-only file system",
                        "UnknownHostException");
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
        sandbox.close();
        network.close();
    }
}
