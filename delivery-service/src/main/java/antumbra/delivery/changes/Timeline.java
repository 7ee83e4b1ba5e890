package antumbra.delivery.changes;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the reader knows, as clients see it. Times are on {@link System#nanoTime}.
 *
 * @param history null until it is first read
 * @param head the database's newest position
 * @param standby whether the database can itself be behind
 * @param readAt a time before the head was read
 */
record Timeline(
        @Nullable History history,
        long head,
        boolean standby,
        long readAt,
        @Nullable Restore restore) {
    static final Timeline UNREAD = new Timeline(null, -1, false, 0, null);

    private static final Duration STANDBY_PATIENCE = Duration.ofSeconds(30);

    /**
     * A restore that this replica has seen. The numbers up to the last that it showed before have two meanings, and a
     * plain number does not say which. After a while, a client that comes with one has it from the new history.
     */
    record Restore(long lostPosition, long noticedAt) {
        private static final Duration DOUBT = Duration.ofHours(1);

        boolean castsDoubtOn(long position, long now) {
            return position <= lostPosition && now - noticedAt < DOUBT.toNanos();
        }
    }

    /** Whether a position that a client had at that time is one that the database has never reached. */
    boolean rulesOut(long position, long knownAt) {
        return history != null && position > head && readAt - knownAt > (standby ? STANDBY_PATIENCE.toNanos() : 0);
    }
}
