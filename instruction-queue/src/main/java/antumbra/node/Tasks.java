package antumbra.node;

import antumbra.queue.Follower;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** The tasks under way on so many threads. They stand still only when every one of those threads does. */
final class Tasks implements Part {
    private final Set<Progress> running = ConcurrentHashMap.newKeySet();
    private final int threads;
    private volatile BooleanSupplier dead = () -> false;
    private int deadTicks;

    Tasks(int threads) {
        this.threads = threads;
    }

    /** A follower whose thread has ended has no task, and will never have one. */
    void requireAlive(Follower follower) {
        dead = follower::hasDied;
    }

    void run(Runnable task) {
        Progress progress = begin();
        try {
            task.run();
        } finally {
            end(progress);
        }
    }

    void poll(Follower.Poll poll) throws Exception {
        Progress progress = begin();
        try {
            poll.run();
        } finally {
            end(progress);
        }
    }

    private Progress begin() {
        Progress progress = Progress.begin();
        running.add(progress);
        return progress;
    }

    private void end(Progress progress) {
        running.remove(progress);
        Progress.end();
    }

    @Override
    public int tick() {
        if (dead.getAsBoolean()) {
            return ++deadTicks;
        }
        int busy = 0;
        int least = Integer.MAX_VALUE;
        for (Progress progress : running) {
            busy++;
            least = Math.min(least, progress.tick());
        }
        return busy < threads ? 0 : least;
    }

    @Override
    public List<Thread> threads() {
        return running.stream().map(progress -> progress.thread).toList();
    }
}
