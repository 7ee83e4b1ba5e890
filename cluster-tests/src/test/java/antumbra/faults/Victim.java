package antumbra.faults;

import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Node;
import java.util.concurrent.atomic.AtomicLong;

/** A node that faults are done to, its link to the database, and the newest position that it has shown to anyone. */
final class Victim {
    final Node node;
    final Link link;
    final Excuses excuses = new Excuses();

    private final AtomicLong shown = new AtomicLong(-1);

    private volatile boolean starting;

    Victim(Cluster cluster, Node node) {
        this.node = node;
        link = cluster.link(node);
    }

    /** Kills the process, lets something happen to its files, and waits until it is ready again. */
    void restart(Runnable whileDown) {
        node.kill();
        whileDown.run();
        starting = true;
        node.start().awaitReady();
        starting = false;
    }

    boolean isStarting() {
        return starting;
    }

    long shown() {
        return shown.get();
    }

    void showed(long position) {
        shown.accumulateAndGet(position, Math::max);
        excuses.showed(position, System.nanoTime());
    }
}
