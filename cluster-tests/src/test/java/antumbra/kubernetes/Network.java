package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import antumbra.test.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A pod's network namespace, so that it can use the rendered names and ports as they are. Its only device is loopback:
 * nothing can leave but through the relays to the test's own servers, which meet at Unix sockets.
 */
final class Network implements AutoCloseable {
    /** Callers go to this, as the kubelet and an Ingress do, so a service that listens only on 127.0.0.1 is not found. */
    private static final String POD_ADDRESS = "10.244.0.2";

    private static final Path RELAY = Path.of("src/test/kubernetes/relay.js").toAbsolutePath();

    private final Path folder;
    private final Map<String, String> addresses = new HashMap<>(Map.of("127.0.0.1", "127.0.0.1"));
    private final Map<Integer, Integer> published = new HashMap<>();
    private final Process inside;
    private final Process outside;

    Network(Path folder, Collection<Integer> podPorts, List<Server> servers) throws IOException {
        this.folder = Files.createDirectories(folder);
        List<Object> inner = new ArrayList<>();
        List<Object> outer = new ArrayList<>();
        for (int port : podPorts) {
            published.put(port, Machine.freePorts(1));
            Object socket = Map.of("path", "pod-" + port);
            outer.add(Map.of("from", end("127.0.0.1", published.get(port)), "to", socket));
            inner.add(Map.of("from", socket, "to", end(POD_ADDRESS, port)));
        }
        for (Server server : servers) {
            addresses.putIfAbsent(server.host(), "127.0.1." + addresses.size());
            Object socket = Map.of("path", server.host() + "-" + server.port());
            inner.add(Map.of("from", end(addresses.get(server.host()), server.port()), "to", socket));
            Map<String, Object> route =
                    new HashMap<>(Map.of("from", socket, "to", end("127.0.0.1", server.loopbackPort())));
            if (server.isHttps()) {
                route.put("keys", Map.of("file", Certificate.KEYS.toString(), "password", Certificate.PASSWORD));
            }
            outer.add(route);
        }
        inside = relay(newNamespace(), inner);
        outside = relay(List.of(), outer);
    }

    private static Object end(String host, int port) {
        return Map.of("host", host, "port", port);
    }

    private static List<String> newNamespace() {
        List<String> words = new ArrayList<>(List.of("unshare", "--net"));
        if (!Sandbox.PRIVILEGED) {
            words.addAll(List.of("--user", "--map-root-user"));
        }
        String script = "\"$0\" link set lo up && \"$0\" address add " + POD_ADDRESS + "/32 dev lo && exec \"$@\"";
        words.addAll(List.of("sh", "-c", script, Machine.tool("ip").toString()));
        return words;
    }

    private Process relay(List<String> wrapper, List<Object> routes) throws IOException {
        List<String> words = new ArrayList<>(wrapper);
        words.addAll(List.of("node", RELAY.toString(), Http.JSON.writeValueAsString(routes)));
        Path log = Files.createTempFile(folder, "relay", ".log");
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectError(log.toFile())
                .start();
        assertThat(process.inputReader().readLine()).as("see %s", log).isEqualTo("listening");
        return process;
    }

    /** What comes before a command that is to run in it. */
    List<String> entry() {
        List<String> words = new ArrayList<>(List.of("nsenter", "--target=" + inside.pid(), "--net"));
        if (!Sandbox.PRIVILEGED) {
            words.addAll(List.of("--user", "--preserve-credentials"));
        }
        return words;
    }

    boolean knows(String host) {
        return addresses.containsKey(host);
    }

    /** The pod's {@code /etc/hosts}. */
    String hosts(String podName) {
        return addresses.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(entry.getValue()))
                .map(entry -> entry.getValue() + " " + entry.getKey() + "\n")
                .collect(Collectors.joining("", "127.0.0.1 localhost\n" + POD_ADDRESS + " " + podName + "\n", ""));
    }

    /** Where the test finds one of the pod's ports on its own loopback. */
    int published(int podPort) {
        return published.get(podPort);
    }

    @Override
    public void close() {
        inside.destroyForcibly().onExit().join();
        outside.destroyForcibly().onExit().join();
    }
}
