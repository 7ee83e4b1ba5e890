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
}
