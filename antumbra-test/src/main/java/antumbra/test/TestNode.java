package antumbra.test;

import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** A backoffice or a replica on loopback. */
@API(status = API.Status.STABLE)
public abstract class TestNode implements AutoCloseable {
    private final int port = Ports.free(2);
    private final String name;
    private final Path folder;
    private final Map<String, String> settings = new LinkedHashMap<>();

    /** @param folder for its data and its log */
    protected TestNode(String name, Path folder) {
        this.name = name;
        this.folder = folder;
        settings.put("quarkus.http.host", "127.0.0.1");
        settings.put("quarkus.http.port", Integer.toString(port));
        settings.put("quarkus.management.host", "127.0.0.1");
        settings.put("quarkus.management.port", Integer.toString(port + 1));
        settings.put("antumbra.node.name", name);
        settings.put("antumbra.data-directory", folder.resolve("data").toString());
    }

    /** Gives it a setting, such as {@code antumbra.delivery.api-key}, from its next start on. */
    public TestNode set(String setting, Object value) {
        settings.put(setting, value.toString());
        return this;
    }

    /** Begins the start, and returns at once. */
    public abstract TestNode start();

    public TestNode awaitReady() {
        await(name() + " to be ready; see " + folder)
                .atMost(Duration.ofMinutes(2))
                .until(() -> {
                    requireRunning();
                    return isReady();
                });
        return this;
    }

    public final boolean isReady() {
        try {
            return management().get("/q/health/ready").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    public String name() {
        return name;
    }

    public final String url() {
        return "http://127.0.0.1:" + port;
    }

    public final String managementUrl() {
        return "http://127.0.0.1:" + (port + 1);
    }

    /** A visitor, who is not signed in. */
    public final Http http() {
        return new Http(url());
    }

    /** A visitor whose requests wait for a position. */
    public final Http at(long position) {
        return http().at(position);
    }

    /** An administrator, on a backoffice. */
    public final Editor editor() {
        return new Editor(http().with("Authorization", "Bearer " + TestCluster.TOKEN));
    }

    /** Its health and metrics. */
    public final Http management() {
        return new Http(managementUrl());
    }

    /** The sum of the Prometheus series that begin so. There must be one. */
    public final double metric(String series) {
        return management()
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(series + " ") || line.startsWith(series + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError(name() + " has no series " + series));
    }

    public final String log() {
        return Unchecked.call(() -> Files.readString(logFile()));
    }

    @Override
    public abstract void close();

    /** Throws, with the cause, if its start has failed. */
    protected abstract void requireRunning();

    protected final Map<String, String> settings() {
        return Collections.unmodifiableMap(settings);
    }

    protected final Path folder() {
        return folder;
    }

    protected final Path logFile() {
        return folder.resolve("log");
    }
}
