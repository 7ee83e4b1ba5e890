package antumbra.store;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A number of bytes that threads share. Nobody waits while holding a part of it, so no two can wait for each other. */
final class MemoryBudget {
    private final long total;
    private long used;
    private int growing;

    MemoryBudget(long total) {
        this.total = total;
    }

    /** A share never takes all, so that ordinary pages pass beside the largest. */
    long shareFor(long bytes) {
        return Math.min(bytes, total * 3 / 4);
    }

    /** Exchanges a share for a larger one if that needs no wait. Otherwise the caller keeps what it held. */
    synchronized boolean tryGrow(long held, long wanted) {
        // Whoever has begun goes first, since what it has read is still in memory.
        boolean yields = held == 0 && growing > 0 && wanted > total / 32;
        return !yields && take(wanted - held);
    }

    /** Exchanges a share for a larger one. After false, or an interrupt, the caller holds nothing. */
    synchronized boolean grow(long held, long wanted, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        int begun = held > 0 ? 1 : 0;
        growing += begun;
        giveBack(held);
        try {
            while (!(held > 0 ? take(wanted) : tryGrow(0, wanted))) {
                long left = end - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return true;
        } finally {
            growing -= begun;
            notifyAll();
        }
    }

    synchronized void giveBack(long held) {
        used -= held;
        notifyAll();
    }

    private boolean take(long bytes) {
        boolean fits = used + bytes <= total;
        used += fits ? bytes : 0;
        return fits;
    }
}
