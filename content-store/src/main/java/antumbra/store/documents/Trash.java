package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import org.apiguardian.api.API;

/** Moves a branch to the trash, which takes all of it out of sight. */
@API(status = API.Status.INTERNAL)
public record Trash(Target target) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireMovable(target.id());
        edit.lockTree();
        DocumentRow document = target.lock(edit);
        WriterLimits.requireUnreleasedBranch(edit, document.id);
        Announcement announcement = new Announcement(edit, List.of(document.id));
        if (announcement.before().isTrashed(document.id)) {
            return document.revision;
        }
        document.trashedFrom = document.parentId;
        document.parentId = null;
        document.trashedAt = edit.now();
        return announcement.announce("trashed", document);
    }
}
