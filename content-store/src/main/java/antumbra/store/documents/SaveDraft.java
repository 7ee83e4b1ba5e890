package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;

/** Saves an edit as a new draft version. What is published stays as it is. */
public record SaveDraft(Target target, DraftEdit content) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        if (content.name() != null) {
            edit.lockTree();
        }
        DocumentRow document = target.lock();
        new Ancestry(edit, List.of(document.id)).requireOutsideTrash(document.id);
        Content draft = document.draft();
        Content edited = content.applyTo(draft, document, edit);
        if (edited.saysTheSameAs(draft)) {
            return document.revision;
        }
        document.save(edit, edited);
        return Announcement.announceDraft(edit, document, "saved");
    }
}
