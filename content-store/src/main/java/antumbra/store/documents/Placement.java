package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.store.Edit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rules for putting a document beneath a parent. */
final class Placement {
    private Placement() {}

    /**
     * Makes the document the parent's last child. The caller holds the tree lock.
     *
     * @param height the number of levels in the document's own branch
     */
    static void place(Edit edit, DocumentRow document, @Nullable UUID parentId, int height) {
        ContentType type = document.type(edit);
        if (parentId == null) {
            if (!type.allowedAtRoot()) {
                throw Rejection.invalid(
                        "parentId", "a document of the type '" + type.alias() + "' is not allowed at the root.");
            }
        } else {
            check(edit, document.id, type, new Ancestry(edit, List.of(parentId)).lineage(parentId), parentId, height);
        }
        int sortOrder = new Siblings(edit, parentId).nextSortOrder();
        document.parentId = parentId;
        document.sortOrder = sortOrder;
        document.trashedAt = null;
        document.trashedFrom = null;
    }

    private static void check(Edit edit, UUID id, ContentType type, List<Outline> above, UUID parentId, int height) {
        if (above.isEmpty()) {
            throw Rejection.invalid("parentId", "there is no document " + parentId + ".");
        }
        if (above.stream().anyMatch(ancestor -> ancestor.id().equals(id))) {
            throw Rejection.invalid("parentId", "a document cannot be moved beneath itself.");
        }
        if (above.stream().anyMatch(Outline::trashed)) {
            throw Rejection.invalid("parentId", "the document " + parentId + " is in the trash.");
        }
        ContentType parentType =
                requireNonNull(edit.schema().contentType(above.get(0).contentType()));
        if (!parentType.allowsChild(type.id())) {
            throw Rejection.invalid(
                    "parentId",
                    "the type '" + parentType.alias() + "' does not allow children of the type '" + type.alias()
                            + "'.");
        }
        if (above.size() + height > Outline.MAX_DEPTH) {
            throw Rejection.invalid("parentId", "the tree can be at most " + Outline.MAX_DEPTH + " levels deep.");
        }
    }
}
