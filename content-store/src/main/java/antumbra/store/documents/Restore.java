package antumbra.store.documents;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Takes a branch out of the trash. As in Umbraco its top comes back unpublished, so nothing goes live by surprise; the
 * descendants keep their state and reappear when the top is published.
 *
 * @param parentId null for where it was
 */
@API(status = API.Status.INTERNAL)
public record Restore(Target target, @Nullable UUID parentId) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireMovable(target.id());
        edit.lockTree();
        DocumentRow document = target.lock(edit);
        if (parentId != null) {
            edit.requireInBranch("parentId", parentId);
        }
        Announcement announcement = new Announcement(edit, List.of(document.id));
        if (!announcement.before().isTrashed(document.id)) {
            throw new Rejection(
                    ProblemCode.NOT_IN_TRASH, null, "The document " + document.id + " is not in the trash.");
        }
        UUID formerParent = document.trashedAt == null ? document.parentId : document.trashedFrom;
        if (parentId == null && formerParent != null) {
            Ancestry former = new Ancestry(edit, List.of(formerParent));
            if (former.outline(formerParent) == null || former.isTrashed(formerParent)) {
                throw new Rejection(
                        ProblemCode.IN_TRASH,
                        "parentId",
                        "the former parent " + formerParent + " is deleted or in the trash; name another.");
            }
        }
        int formerOrder = document.sortOrder;
        Placement.place(
                edit,
                document,
                parentId == null ? formerParent : parentId,
                Branch.of(edit, document.id).height());
        if (Objects.equals(document.parentId, formerParent)) {
            // A restored first root must be the home page again.
            document.sortOrder = formerOrder;
        }
        Publishing.unpublish(edit, document, null);
        WriterLimits.requireUnreleasedBranch(edit, document.id);
        return announcement.announce("restored", document);
    }
}
