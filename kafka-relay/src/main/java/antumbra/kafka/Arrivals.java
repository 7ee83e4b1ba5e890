package antumbra.kafka;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Wakes the readers as announced positions reach this node's database, which on a standby can be after their event. */
final class Arrivals {
    /** A position that was lost in a restore never comes. After this, the readers' own polls are left to find it. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final long NONE = 0;

    private final LongSupplier head;
    private final Runnable wakeUp;
    private final LongSupplier nanoTime;
    private long expected = NONE;
    private long announcedAt;
    private long seen = -1;

    Arrivals(LongSupplier head, Runnable wakeUp, LongSupplier nanoTime) {
        this.head = head;
        this.wakeUp = wakeUp;
        this.nanoTime = nanoTime;
    }

    void expect(long position) {
        if (position > expected) {
            expected = position;
            announcedAt = nanoTime.getAsLong();
        }
        if (position != NONE) {
            // The same head can be another history's, after a restore.
            seen = -1;
        }
    }

    boolean isWaiting() {
        return expected != NONE;
    }

    /** Reads the head before it wakes, so that a woken reader finds at least that. */
    void check() {
        if (!isWaiting()) {
            return;
        }
        long now = head.getAsLong();
        if (now != seen) {
            seen = now;
            wakeUp.run();
        }
        if (now >= expected || nanoTime.getAsLong() - announcedAt > PATIENCE.toNanos()) {
            expected = NONE;
        }
    }
}
