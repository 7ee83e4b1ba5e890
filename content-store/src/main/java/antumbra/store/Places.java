package antumbra.store;

import antumbra.model.ProblemCode;
import antumbra.model.Unavailable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** A bound on how many callers use the store at once. */
@API(status = API.Status.INTERNAL)
public final class Places {
    private final Semaphore free;

    public Places(int count) {
        free = new Semaphore(count, true);
    }

    /** @throws Unavailable if no place comes free within two seconds */
    public <T> T run(Supplier<T> work) {
        try {
            if (!free.tryAcquire(2, TimeUnit.SECONDS)) {
                throw new Unavailable(
                        ProblemCode.BUSY, "Too many changes are waiting. Nothing was changed; try again.", null);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
        try {
            return work.get();
        } finally {
            free.release();
        }
    }
}
