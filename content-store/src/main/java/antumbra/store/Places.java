package antumbra.store;

import java.util.concurrent.TimeUnit;
import antumbra.model.ProblemCode;
import java.util.function.Supplier;
import java.util.concurrent.Semaphore;
import antumbra.model.Unavailable;

/** A bound on how many callers use the store at once. */
public final class Places {
    private final Semaphore free;

    public Places(int count) { free = new Semaphore(count, true); }

    /** @throws Unavailable if no place comes free within two seconds */
    public <T> T run(Supplier<T> work) {
        try {
            if (!free.tryAcquire(2, TimeUnit.SECONDS)) {
                throw new Unavailable(ProblemCode.BUSY, "Too many changes are waiting. Nothing was changed; try again.", null);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
        try { return work.get(); } finally { free.release(); }
    }
}
