package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Repeats a step at a steady rate until it is closed, which throws what the step threw. */
final class Meanwhile implements AutoCloseable {
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger steps = new AtomicInteger();
    private final long began = System.nanoTime();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Meanwhile(int perSecond, Runnable step) {
        thread.scheduleAtFixedRate(
                () -> {
                    try {
                        step.run();
                        steps.incrementAndGet();
                    } catch (RuntimeException | AssertionError failed) {
                        failure.compareAndSet(null, failed);
                    }
                },
                0,
                1000 / perSecond,
                TimeUnit.MILLISECONDS);
    }

    /** The steps a second that it has managed. */
    double rate() {
        return steps.get() * 1e9 / (System.nanoTime() - began);
    }

    @Override
    public void close() throws InterruptedException {
        thread.shutdown();
        assertThat(thread.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        if (failure.get() != null) {
            throw new AssertionError(failure.get());
        }
    }
}
