package antumbra.local.up;

import antumbra.local.system.Failure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which nodes there are and where each listens. No port depends on the number of replicas. */
record Layout(int sitePort, int replicaCount) {

    static final String HOST = "127.0.0.1";

    private static final int MAX_REPLICAS = 20;
    private static final int MANAGEMENT_OFFSET = 25;
    private static final int DATABASE_OFFSET = 49;
    private static final int MAX_SITE_PORT = 65535 - DATABASE_OFFSET;

    Layout {
        if (sitePort < 1 || sitePort > MAX_SITE_PORT) {
            throw new Failure("--port must be from 1 to " + MAX_SITE_PORT + ", not " + sitePort + ".");
        }
        if (replicaCount < 1 || replicaCount > MAX_REPLICAS) {
            throw new Failure("--replicas must be from 1 to " + MAX_REPLICAS + ", not " + replicaCount + ".");
        }
    }

    static URI url(int port) {
        return URI.create("http://" + HOST + ":" + port);
    }

    URI siteUrl() {
        return url(sitePort);
    }

    int databasePort() {
        return sitePort + DATABASE_OFFSET;
    }

    Node backoffice() {
        return node(Node.BACKOFFICE, Node.BACKOFFICE, sitePort + 1);
    }

    List<Node> replicas() {
        return IntStream.rangeClosed(1, replicaCount)
                .mapToObj(number -> node("delivery-" + number, Node.DELIVERY, sitePort + 1 + number))
                .toList();
    }

    List<Node> nodes() {
        return Stream.concat(Stream.of(backoffice()), replicas().stream()).toList();
    }

    private static Node node(String name, String service, int port) {
        return new Node(name, service, port, port + MANAGEMENT_OFFSET);
    }

    /** Fails before anything starts, rather than leave the cause in one node's log. */
    void requireFreePorts(boolean embeddedDatabase) {
        requireFree(sitePort, "the site");
        for (Node node : nodes()) {
            requireFree(node.port(), node.name());
            requireFree(node.managementPort(), "the health and metrics of " + node.name());
        }
        if (embeddedDatabase) {
            requireFree(databasePort(), "PostgreSQL");
        }
    }

    @SuppressWarnings("AddressSelection") // HOST is a literal address, not a name.
    private static void requireFree(int port, String purpose) {
        try (ServerSocket socket = new ServerSocket()) {
            // As the servers do, so that connections left from the last run do not count.
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(HOST, port));
        } catch (IOException e) {
            throw new Failure("Port %s, needed for %s, is not available: %s. Free it, or choose others with --port."
                    .formatted(port, purpose, e.getMessage()));
        }
    }
}
