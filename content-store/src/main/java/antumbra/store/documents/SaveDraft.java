package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.Variant;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import org.apiguardian.api.API;

/** Saves an edit as a new draft version. What is published stays as it is. */
@API(status = API.Status.INTERNAL)
public record SaveDraft(Target target, DraftEdit content) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        // An editor's form sends the name with every save, and should not wait for an import unless it has changed.
        if (content.name() != null && !hasName(edit, content.name())) {
            edit.lockTree();
        }
        DocumentRow document = target.lock(edit);
        WriterLimits.requireUnscheduled(edit, document.id);
        new Ancestry(edit, List.of(document.id)).requireOutsideTrash(document.id);
        Content draft = document.draft();
        Content edited = content.applyTo(draft, document, edit);
        if (edited.saysTheSameAs(draft)) {
            return document.revision;
        }
        document.save(edit, edited, draft);
        return Announcement.announceDraft(edit, document, "saved");
    }

    private boolean hasName(Edit edit, String name) {
        String culture = Cultures.resolve(edit.schema(), "culture", content.culture());
        return edit
                .list(
                        "select v.variants from document d join document_version v on v.id = d.draft_version_id where d.id = ?",
                        row -> VersionRow.variants(row.getString(1)),
                        target.id())
                .stream()
                .map(variants ->
                        Variant.pick(variants, true, culture, edit.schema().defaultCulture()))
                .anyMatch(variant -> variant != null && variant.name().equals(name.strip()));
    }
}
