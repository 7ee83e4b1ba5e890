package antumbra.node;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each loop must run a task that is posted to it. One that does not is enough, since its connections are its alone. */
final class EventLoops implements Part {
    private static final class Loop {
        private final Executor executor;
        private volatile @Nullable Thread thread;
        private volatile boolean answered = true;
        private int stillTicks;

        Loop(Executor executor) {
            this.executor = executor;
        }

        int tick() {
            if (!answered) {
                return ++stillTicks;
            }
            answered = false;
            stillTicks = 0;
            try {
                executor.execute(() -> {
                    thread = Thread.currentThread();
                    answered = true;
                });
            } catch (RejectedExecutionException ended) {
                stillTicks = 1;
            }
            return stillTicks;
        }
    }

    private final List<Loop> loops = new ArrayList<>();

    EventLoops(Iterable<? extends Executor> group) {
        group.forEach(executor -> loops.add(new Loop(executor)));
    }

    @Override
    public int tick() {
        return loops.stream().mapToInt(Loop::tick).max().orElse(0);
    }

    @Override
    public List<Thread> threads() {
        return loops.stream()
                .filter(loop -> loop.stillTicks > 0)
                .flatMap(loop -> Stream.ofNullable(loop.thread))
                .toList();
    }
}
