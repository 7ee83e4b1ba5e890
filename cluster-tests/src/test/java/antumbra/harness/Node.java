package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.TestNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One service as a process of its own. It can be stopped, harmed and started again on the same ports and folder. */
public final class Node extends TestNode {
    private final Path jar;

    private final List<String> wrapper = new ArrayList<>();
    private String heap = "512m";
    private String tuning = Machine.QUICK_START;
    private boolean archived = true;
    private volatile Process process;

    Node(Path jar, Path folder, String name) {
        super(name, folder);
        this.jar = jar;
    }

    /** By its name, or by its variable's. */
    @Override
    public Node set(String setting, Object value) {
        super.set(setting, value);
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

    @Override
    public Node start() {
        return start(archived ? ClassArchives.option(jar) : "-Xshare:auto");
    }

    Node start(String classSharing) {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(tuning.split(" ")));
        command.addAll(List.of("-Xmx" + heap, classSharing, "-jar", jar.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment());
        process = Machine.unchecked(() -> builder.directory(
                        Files.createDirectories(folder()).toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile().toFile()))
                .start());
        return this;
    }

    @Override
    public Node awaitReady() {
        super.awaitReady();
        return this;
    }

    @Override
    protected void requireRunning() {
        assertThat(process.isAlive()).as(this::log).isTrue();
    }

    private Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>();
        settings()
                .forEach((setting, value) -> environment.put(
                        setting.contains(".") ? setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") : setting,
                        value));
        return environment;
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

    @Override
    public String name() {
        return environment().get("ANTUMBRA_NODE_NAME");
    }

    /** How often this process has swapped in a new index for the reason. */
    public int rebuilds(String reason) {
        return (int) metric("antumbra_replica_rebuilds_total{reason=\"" + reason + "\"}");
    }

    public int rebuilds() {
        return (int) metric("antumbra_replica_rebuilds_total");
    }

    public Path dataFolder() {
        return Path.of(environment().get("ANTUMBRA_DATA_DIRECTORY"));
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

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }
}
