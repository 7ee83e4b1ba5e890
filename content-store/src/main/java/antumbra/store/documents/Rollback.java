package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Makes an earlier version the draft, as a new version. What is published stays as it is.
 *
 * @param culture null for every language that the version has; the draft's other languages are kept
 */
@API(status = API.Status.INTERNAL)
public record Rollback(
        Target target, UUID versionId, @Nullable String culture) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.lockTree();
        DocumentRow document = target.lock(edit);
        WriterLimits.requireUnscheduled(edit, document.id);
        new Ancestry(edit, List.of(document.id)).requireOutsideTrash(document.id);
        Content version = Versions.content(document.id, versionId);
        Content draft = document.draft();
        ContentType type = document.type(edit);
        if (type.variesByCulture()) {
            version = LanguageLabels.labelled(version, type, edit.schema());
            Set<String> cultures =
                    Cultures.resolve(edit.schema(), culture == null ? null : List.of(culture), version.variants());
            if (version.only(cultures::contains).variants().isEmpty()) {
                throw Rejection.invalid("culture", "that version does not have the language " + culture + ".");
            }
            version = Publishing.over(
                    version,
                    LanguageLabels.labelled(draft, type, edit.schema()),
                    cultures,
                    edit.schema().properties(type));
        }
        document.save(edit, DraftEdit.withFreeNames(version, document, edit), draft);
        return Announcement.announceDraft(edit, document, "rolled-back");
    }
}
