package antumbra.delivery.replica;

import antumbra.delivery.index.IndexSnapshot;
import antumbra.delivery.state.SiteState;
import antumbra.queue.Cursor;
import java.util.UUID;

/**
 * The site as of one position: the tree and the index that belong together. A request takes one and uses no other.
 *
 * @param generation differs after each rebuild
 */
public record View(Cursor cursor, SiteState state, IndexSnapshot index, UUID generation, Changes changes) {
    public long position() {
        return cursor.position();
    }
}
