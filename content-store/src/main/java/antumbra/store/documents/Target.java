package antumbra.store.documents;

import antumbra.model.Rejection;
import antumbra.store.Edit;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The document or media item that an action is aimed at.
 *
 * @param revisions the revisions that the caller accepts it being at, or null for any
 */
@API(status = API.Status.INTERNAL)
public record Target(UUID id, @Nullable Set<Long> revisions) {
    public static Target of(UUID id) {
        return new Target(id, null);
    }

    /** Locks the document, for an action on something that belongs to it. */
    public void lock(Edit edit, boolean outsideTrash) {
        lock(edit);
        if (outsideTrash) {
            new Ancestry(edit, List.of(id)).requireOutsideTrash(id);
        }
    }

    /** Gives the locked document its next revision, so that two editors cannot overwrite what belongs to it. */
    public long revise() {
        return ++DocumentRow.<DocumentRow>findById(id).revision;
    }

    /** Locks the document's row for the rest of the transaction, and refuses a caller whose branch it is not in. */
    DocumentRow lock(Edit edit) {
        DocumentRow row = DocumentRow.lockIfPresent(id);
        edit.requireInBranch("id", id);
        if (row == null) {
            throw Rejection.notFound("document", id);
        }
        check(row.revision);
        return row;
    }

    /** Refuses the action if the item is at a revision that the caller does not accept. */
    public void check(long revision) {
        if (revisions != null && !revisions.contains(revision)) {
            throw new Rejection(
                    Rejection.Reason.STALE,
                    "If-Match",
                    "the item has changed and is now at \"" + revision + "\". Read it again.");
        }
    }
}
