package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Copies a document's draft, alone or with its descendants', and returns the copy's id. Copies are unpublished, and
 * the copy of a protected page is protected. Links in them still lead to the originals.
 */
public record Copy(Target target, @Nullable UUID parentId, boolean descendants) implements Action<UUID> {
    @Override
    public UUID apply(Edit edit) {
        edit.lockTree();
        UUID top = target.lock().id;
        Ancestry ancestry = new Ancestry(edit, List.of(top));
        ancestry.requireOutsideTrash(top);
        Branch branch = descendants ? Branch.of(edit, top) : new Branch(List.of(top), 1);
        Map<UUID, UUID> copies = branch.ids().stream().collect(Collectors.toMap(id -> id, id -> UUID.randomUUID()));
        for (List<UUID> page : branch.pages()) {
            Announcement announcement = new Announcement(edit, List.of());
            List<DocumentRow> originals = DocumentRow.lockAll(page);
            DocumentRow.loadDrafts(originals);
            List<DocumentRow> made = new ArrayList<>();
            for (DocumentRow original : originals) {
                DocumentRow copy = new DocumentRow();
                copy.id = requireNonNull(copies.get(original.id));
                copy.contentTypeId = original.contentTypeId;
                copy.createdAt = edit.now();
                copy.parentId = copies.get(original.parentId);
                copy.sortOrder = original.sortOrder;
                copy.restricted = original.restricted;
                Content content = original.draft();
                if (original.id.equals(top)) {
                    copy.restricted = ancestry.isRestricted(top);
                    Placement.place(edit, copy, parentId, branch.height());
                    content = DraftEdit.withFreeNames(content, copy, edit);
                }
                copy.save(edit, content, null);
                made.add(copy);
            }
            made.forEach(copy -> copy.persist());
            announcement.announce("copied", made);
            edit.release();
        }
        return requireNonNull(copies.get(top));
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
