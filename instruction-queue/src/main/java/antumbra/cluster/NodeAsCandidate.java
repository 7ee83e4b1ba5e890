package antumbra.cluster;

import antumbra.election.Candidate;
import jakarta.inject.Singleton;

/** Stands this node for election, and has its heartbeat report each new role. */
@Singleton
final class NodeAsCandidate implements Candidate {
    private final ThisNode node;
    private final Heartbeat heartbeat;

    NodeAsCandidate(ThisNode node, Heartbeat heartbeat) {
        this.node = node;
        this.heartbeat = heartbeat;
    }

    @Override
    public String name() {
        return node.name();
    }

    @Override
    public boolean isSubscriber() {
        return node.subscriber();
    }

    @Override
    public boolean isReady() {
        return heartbeat.isNodeReady();
    }

    @Override
    public void roleChanged() {
        heartbeat.beatSoon();
    }
}
