package antumbra.delivery.replica;

import antumbra.delivery.index.PinnedCommit;
import antumbra.queue.Failures;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Only the follower's thread may commit the index, so the job that wants a commit pinned asks it to, between polls. */
final class PinRequests {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    private final AtomicReference<@Nullable CompletableFuture<PinnedCommit>> waiting = new AtomicReference<>();

    PinnedCommit await(Runnable wakeFollower) throws IOException {
        CompletableFuture<PinnedCommit> request = new CompletableFuture<>();
        waiting.set(request);
        wakeFollower.run();
        try {
            return request.get(LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException failure) {
            if (!request.cancel(false) && !request.isCompletedExceptionally()) {
                request.join().close();
            }
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new IOException("The index was not committed: " + Failures.describe(failure), failure);
        }
    }

    void serve(LiveIndex index) {
        Generation live = index.generation();
        CompletableFuture<PinnedCommit> request = live == null ? null : waiting.getAndSet(null);
        if (live == null || request == null) {
            return;
        }
        try {
            PinnedCommit pinned = live.pin();
            if (!request.complete(pinned)) {
                pinned.close();
            }
        } catch (IOException | RuntimeException failure) {
            request.completeExceptionally(failure);
        }
    }
}
