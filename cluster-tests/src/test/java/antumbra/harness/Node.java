package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One service as a process of its own. It can be stopped, harmed and started again on the same ports and folder. */
public final class Node implements AutoCloseable {
    private final Path jar;
    private final Path folder;
    private final int port = Machine.freePorts(2);
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> wrapper = new ArrayList<>();
    private String heap = "512m";
    private String tuning = Machine.QUICK_START;
    private boolean archived = true;
    private volatile Process process;

    Node(Path jar, Path folder, String name) {
        this.jar = jar;
        this.folder = folder;
        set("QUARKUS_HTTP_HOST", "127.0.0.1").set("QUARKUS_HTTP_PORT", port);
        set("QUARKUS_MANAGEMENT_HOST", "127.0.0.1").set("QUARKUS_MANAGEMENT_PORT", port + 1);
        set("ANTUMBRA_NODE_NAME", name).set("ANTUMBRA_DATA_DIRECTORY", folder.resolve("data"));
    }

    public Node set(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    /** A command that runs first, and then replaces itself with the node. */
    public Node wrappedIn(String... command) {
        wrapper.addAll(List.of(command));
        return this;
    }

    public Node heap(String size) {
        heap = size;
        return this;
    }

    /** With the JVM's own compilers and collector, as in production. */
    public Node forBenchmark() {
        tuning = System.getProperty("nodeOptions", "-Xshare:auto");
        archived = false;
        return this;
    }

    Path jar() {
        return jar;
    }

    public Node start() {
        return start(archived ? ClassArchives.option(jar) : "-Xshare:auto");
    }

    Node start(String classSharing) {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(tuning.split(" ")));
        command.addAll(List.of("-Xmx" + heap, classSharing, "-jar", jar.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        process = Machine.unchecked(
                () -> builder.directory(Files.createDirectories(folder).toFile())
                        .redirectOutput(ProcessBuilder.Redirect.appendTo(
                                folder.resolve("log").toFile()))
                        .start());
        return this;
    }

    public Node awaitReady() {
        await(name() + " to be ready; see " + folder)
                .atMost(Duration.ofMinutes(2))
                .until(() -> {
                    assertThat(process.isAlive()).as(this::log).isTrue();
                    return isReady();
                });
        return this;
    }

    public boolean isReady() {
        try {
            return management().get("/q/health/ready").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    /** A clean stop. */
    public Node stop() {
        process.destroy();
        awaitExit();
        return this;
    }

    public Node kill() {
        process.destroyForcibly();
        awaitExit();
        return this;
    }

    public int awaitExit() {
        assertThat(Machine.unchecked(() -> process.waitFor(60, TimeUnit.SECONDS)))
                .as("%s has exited", name())
                .isTrue();
        return process.exitValue();
    }

    public void freeze() {
        Machine.signal("STOP", pid());
    }

    public void resume() {
        Machine.signal("CONT", pid());
    }

    public long pid() {
        return process.pid();
    }

    public String name() {
        return environment.get("ANTUMBRA_NODE_NAME");
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public String managementUrl() {
        return "http://127.0.0.1:" + (port + 1);
    }

    public Http http() {
        return new Http(url());
    }

    public Http at(long position) {
        return http().at(position);
    }

    public Editor editor() {
        return new Editor(http().with("Authorization", "Bearer " + Cluster.TOKEN));
    }

    public Http management() {
        return new Http(managementUrl());
    }

    /** The sum of the Prometheus series that begin so. There must be one. */
    public double metric(String series) {
        double[] values = management()
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(series + " ") || line.startsWith(series + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .toArray();
        assertThat(values).as(series).isNotEmpty();
        return DoubleStream.of(values).sum();
    }

    /** How often this process has swapped in a new index for the reason. */
    public int rebuilds(String reason) {
        return (int) metric("antumbra_replica_rebuilds_total{reason=\"" + reason + "\"}");
    }

    public int rebuilds() {
        return (int) metric("antumbra_replica_rebuilds_total");
    }

    public Path dataFolder() {
        return Path.of(environment.get("ANTUMBRA_DATA_DIRECTORY"));
    }

    /** The files that make up the live index. */
    public List<Path> indexFiles() {
        return Machine.unchecked(() -> {
            Path pointer = dataFolder().resolve("index/current");
            try (Stream<Path> files = Files.walk(pointer.resolveSibling(Files.readString(pointer)))) {
                return files.filter(file -> Files.isRegularFile(file) && !file.endsWith("write.lock"))
                        .sorted()
                        .toList();
            }
        });
    }

    public String log() {
        return Machine.unchecked(() -> Files.readString(folder.resolve("log")));
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }
}
