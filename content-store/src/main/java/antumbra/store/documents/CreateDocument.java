package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Creates an unpublished document as its parent's last child. Like every document action, it returns the revision. */
@API(status = API.Status.INTERNAL)
public record CreateDocument(
        UUID id, String contentType, @Nullable UUID parentId, DraftEdit content) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.lockTree();
        edit.requireInBranch("parentId", parentId);
        ContentType type = edit.schema().documentType(contentType);
        if (type == null || type.kind() != ContentType.Kind.DOCUMENT) {
            throw Rejection.invalid("contentType", "there is no document type " + Rejection.quote(contentType) + ".");
        }
        if (id.equals(Outline.NO_PARENT)) {
            throw Rejection.invalid("id", "the all-zero id is reserved.");
        }
        if (DocumentRow.findById(id) != null) {
            throw new Rejection(ProblemCode.ALREADY_EXISTS, "id", "the document " + id + " already exists.");
        }
        requireUnusedIfLimited(edit);
        Announcement announcement = new Announcement(edit, List.of());
        DocumentRow document = new DocumentRow();
        document.id = id;
        document.contentTypeId = type.id();
        document.createdAt = edit.now();
        Placement.place(edit, document, parentId, 1);
        document.save(
                edit, content.applyTo(new Content(List.of(), List.of(), type.defaultTemplate()), document, edit), null);
        document.persist();
        return announcement.announce("created", document);
    }

    /** A deleted page's id would bring what was trashed from it, and its audit trail, into the caller's branch. */
    private void requireUnusedIfLimited(Edit edit) {
        if (edit.caller().branch() != null
                && !edit.list(
                                "select from audit_entry where subject = ? union all select from document where trashed_from = ? limit 1",
                                row -> true,
                                id,
                                id)
                        .isEmpty()) {
            throw new Rejection(
                    ProblemCode.OUTSIDE_BRANCH, "id", "someone who is limited to a branch cannot use an id again.");
        }
    }
}
