package antumbra.store;

import antumbra.model.ProblemCode;
import antumbra.model.Unavailable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** A bound on how many threads use the store at once. An observer that a change calls shares that change's place. */
@API(status = API.Status.INTERNAL)
public final class Places {
    private final Semaphore free;
    private final Set<Thread> inside = ConcurrentHashMap.newKeySet();

    public Places(int count) {
        free = new Semaphore(count, true);
    }

    /** @throws Unavailable if no place comes free within two seconds */
    public <T> T run(Supplier<T> work) {
        if (inside.contains(Thread.currentThread())) {
            return work.get();
        }
        try {
            if (!free.tryAcquire(2, TimeUnit.SECONDS)) {
                throw new Unavailable(
                        ProblemCode.BUSY,
                        "Too many requests are waiting for the database. Nothing was changed; try again.",
                        null);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
        inside.add(Thread.currentThread());
        try {
            return work.get();
        } finally {
            inside.remove(Thread.currentThread());
            free.release();
        }
    }
}
