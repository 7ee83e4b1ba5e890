package antumbra.faults;

import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Node;

/** A node that faults are done to, and its link to the database. */
final class Victim {
    static final long DISTURBED = 0;

    final Node node;
    final Link link;

    private volatile long calmSince = System.nanoTime();

    Victim(Cluster cluster, Node node) {
        this.node = node;
        link = cluster.link(node);
    }

    /** While the process itself is being harmed it may fail reads. With only its database gone, it may not. */
    void disturb(Runnable harm) {
        calmSince = DISTURBED;
        harm.run();
        node.awaitReady();
        calmSince = System.nanoTime();
    }

    long calmSince() {
        return calmSince;
    }
}
