package antumbra.delivery.replica;

import org.jspecify.annotations.Nullable;

/**
 * How the replica is doing. One thread writes it; health checks, metrics and the heartbeat read it.
 *
 * @param head the newest position that it has heard of
 * @param confirmedAt when it last found itself at the head, on the monotonic clock
 * @param settled whether it has caught up since it started, or found that it cannot
 * @param failure why the last poll failed, if it did
 */
record ReplicaStatus(
        long head,
        long confirmedAt,
        boolean settled,
        @Nullable RebuildReason rebuilding,
        boolean digestDiffers,
        @Nullable String failure) {

    @Nullable
    String problem() {
        if (failure != null) {
            return failure;
        }
        if (rebuilding != null && rebuilding != RebuildReason.NO_INDEX) {
            return "Rebuilding, because " + rebuilding.explanation() + ".";
        }
        return digestDiffers
                ? "The database's rows do not add up to its expected digest: something other than Antumbra has changed them."
                : null;
    }
}
