package antumbra.upgrading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Repeats steps side by side until it is closed, and then fails if any of them did. */
final class Crowd implements AutoCloseable {
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(8);
    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();

    void repeat(int pauseMillis, Runnable step) {
        threads.scheduleWithFixedDelay(
                () -> {
                    try {
                        step.run();
                    } catch (RuntimeException | AssertionError failure) {
                        failures.add(failure);
                    }
                },
                0,
                pauseMillis,
                TimeUnit.MILLISECONDS);
    }

    void awaitMore(int more, IntSupplier count) {
        int wanted = count.getAsInt() + more;
        await().until(() -> {
            assertThat(failures).isEmpty();
            return count.getAsInt() >= wanted;
        });
    }

    @Override
    public void close() throws InterruptedException {
        threads.shutdown();
        assertThat(threads.awaitTermination(3, TimeUnit.MINUTES)).isTrue();
        assertThat(failures).isEmpty();
    }
}
