package antumbra.delivery.media;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The memory for media that is not sent from the disk. It is given out in the order in which it is asked for. */
final class MediaMemory {
    private static final int MAX_WAITING = 10_000;

    /** Some of the room, until this is closed. */
    final class Share implements AutoCloseable {
        private final CompletableFuture<Share> given = new CompletableFuture<>();
        private long bytes;

        private Share(long bytes) {
            this.bytes = bytes;
        }

        /** Whether others are waiting for room. */
        boolean isWanted() {
            synchronized (MediaMemory.this) {
                return !waiting.isEmpty();
            }
        }

        void shrinkTo(long most) {
            synchronized (MediaMemory.this) {
                long spare = Math.max(0, bytes - most);
                bytes -= spare;
                free += spare;
            }
            giveOut();
        }

        @Override
        public void close() {
            shrinkTo(0);
        }
    }

    private final Deque<Share> waiting = new ArrayDeque<>();
    private final long size;
    private long free;

    MediaMemory(long size) {
        this.size = size;
        free = size;
    }

    long size() {
        return size;
    }

    /** Fails once it has waited for {@link Workers#PATIENCE}. */
    CompletableFuture<Share> take(long bytes) {
        Share share = new Share(bytes);
        synchronized (this) {
            if (waiting.size() == MAX_WAITING) {
                return CompletableFuture.failedFuture(new TimeoutException("Too many downloads are waiting."));
            }
            waiting.add(share);
        }
        giveOut();
        return share.given
                .orTimeout(Workers.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((given, late) -> {
                    if (late != null) {
                        giveOut();
                    }
                });
    }

    private void giveOut() {
        List<Share> served = new ArrayList<>();
        synchronized (this) {
            for (Share next = waiting.peek();
                    next != null && (next.given.isDone() || next.bytes <= free);
                    next = waiting.peek()) {
                waiting.remove();
                if (!next.given.isDone()) {
                    free -= next.bytes;
                    served.add(next);
                }
            }
        }
        for (Share share : served) {
            if (!share.given.complete(share)) {
                share.close();
            }
        }
    }
}
