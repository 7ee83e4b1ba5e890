package antumbra.delivery.media;

import antumbra.queue.Daemons;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;

/** A bounded pool for one kind of media work, so that none of it can starve pages or the other kind. */
final class Workers {
    private static final int MAX_QUEUED = 500;

    /** Work that has waited this long is dropped: whoever asked for it has been answered. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ExecutorService pool;

    Workers(String name, int threads) {
        pool = Daemons.pool(name, threads, MAX_QUEUED);
    }

    <T> CompletableFuture<T> submit(Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        long queued = System.nanoTime();
        try {
            pool.execute(() -> {
                try {
                    if (System.nanoTime() - queued > PATIENCE.toNanos()) {
                        throw new TimeoutException("The work waited too long.");
                    }
                    result.complete(work.call());
                } catch (Exception | Error failure) {
                    result.completeExceptionally(failure);
                }
            });
        } catch (RejectedExecutionException full) {
            result.completeExceptionally(new TimeoutException("Too much media work is waiting."));
        }
        return result;
    }
}
