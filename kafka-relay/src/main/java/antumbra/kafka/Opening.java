package antumbra.kafka;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a channel once, or again if that failed. It takes a thread of its own, since looking up a name can hang. */
final class Opening<T> {
    private final Supplier<T> open;
    private @Nullable CompletableFuture<T> attempt;

    Opening(Supplier<T> open) {
        this.open = open;
    }

    CompletableFuture<T> channel() {
        if (attempt == null || attempt.isCompletedExceptionally()) {
            attempt = CompletableFuture.supplyAsync(open, work -> {
                Thread thread = new Thread(work, "kafka-opening");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return attempt;
    }
}
