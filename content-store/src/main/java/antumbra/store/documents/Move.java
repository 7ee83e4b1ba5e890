package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Makes a document the last child of another, or the last root. Its branch goes with it. */
@API(status = API.Status.INTERNAL)
public record Move(Target target, @Nullable UUID parentId) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireMovable(target.id());
        edit.lockTree();
        DocumentRow document = target.lock(edit);
        edit.requireInBranch("parentId", parentId);
        WriterLimits.requireUnreleasedBranch(edit, document.id);
        Announcement announcement = new Announcement(edit, List.of(document.id));
        announcement.before().requireOutsideTrash(document.id);
        if (Objects.equals(document.parentId, parentId)) {
            return document.revision;
        }
        Placement.place(edit, document, parentId, Branch.of(edit, document.id).height());
        return announcement.announce("moved", document);
    }
}
