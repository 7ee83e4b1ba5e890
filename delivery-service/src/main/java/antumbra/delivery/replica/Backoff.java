package antumbra.delivery.replica;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Spaces out the attempts at something costly: one second after the first failure, doubling up to half a minute. */
final class Backoff {
    private static final Duration FIRST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofSeconds(30);

    private Duration delay = FIRST;
    private long dueAt = System.nanoTime();

    boolean isDue() {
        return System.nanoTime() - dueAt >= 0;
    }

    void failed() {
        dueAt = System.nanoTime() + delay.toNanos();
        delay = Collections.min(List.of(delay.multipliedBy(2), LONGEST));
    }

    void succeeded() {
        delay = FIRST;
    }
}
