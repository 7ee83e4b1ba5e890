package antumbra.kubernetes;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.harness.Cluster;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an operator provides before applying an overlay: servers and Secrets. Closing it ends them and the pods. */
final class Surroundings implements AutoCloseable {
    static final String FIRST_PASSWORD = "the first password";

    final Cluster cluster;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final List<Server> servers = new ArrayList<>();
    private final Map<String, Map<String, String>> secrets = new HashMap<>();

    Surroundings(String name, String databaseHost) {
        assumeTrue(Sandbox.isAvailable() || System.getenv("CI") != null, "Pods need Linux's namespaces");
        cluster = keep(new Cluster(name));
        serve(new Server(databaseHost, 5432, portOf(cluster.database().jdbcUrl())));
        secret("antumbra-admin", Map.of("token", Cluster.TOKEN, "password", FIRST_PASSWORD));
    }

    static int portOf(String url) {
        return URI.create(url.replaceFirst("^jdbc:", "")).getPort();
    }

    void serve(Server server) {
        servers.add(server);
    }

    void secret(String name, Map<String, String> values) {
        secrets.put(name, values);
    }

    /** Not yet started. It knows the servers and Secrets that there are now. */
    Pod pod(String name, Workload workload) throws IOException {
        return keep(new Pod(name, workload, cluster.folder().resolve(name), secrets, servers));
    }

    <T extends AutoCloseable> T keep(T part) {
        started.push(part);
        return part;
    }

    @Override
    public void close() throws Exception {
        for (AutoCloseable part : started) {
            part.close();
        }
    }
}
