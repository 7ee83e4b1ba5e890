package antumbra.cluster;

import antumbra.queue.Cursor;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a node says about itself in a heartbeat.
 *
 * @param cursor what it shows, if it follows the queue and holds a state
 * @param digest the checksum of the state that it holds at that cursor
 */
@API(status = API.Status.INTERNAL)
public record NodeReport(
        NodeState state,
        @Nullable Cursor cursor,
        long digest,
        @Nullable String problem) {}
