package antumbra.local.balancer;

import antumbra.local.balancer.Balancer.Replica;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Round robin over the ready replicas. */
final class Rotation {
    final AtomicLong failedAttempts = new AtomicLong();

    private final List<Replica> replicas;
    private final Set<Replica> ready = new HashSet<>();
    private int turn;

    Rotation(List<Replica> replicas) {
        this.replicas = List.copyOf(replicas);
    }

    synchronized void mark(Replica replica, boolean isReady) {
        if (isReady) {
            ready.add(replica);
        } else {
            ready.remove(replica);
        }
    }

    synchronized List<Replica> ready() {
        return replicas.stream().filter(ready::contains).toList();
    }

    synchronized Optional<Replica> nextExcept(Set<Replica> tried) {
        for (int step = 0; step < replicas.size(); step++) {
            Replica replica = replicas.get(turn);
            turn = (turn + 1) % replicas.size();
            if (ready.contains(replica) && !tried.contains(replica)) {
                return Optional.of(replica);
            }
        }
        return Optional.empty();
    }
}
