package antumbra.store.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.Edit;
import antumbra.store.Pages;
import antumbra.store.replication.ItemKind;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * What was written before its type or property began to vary has no language, and counts as being in the default one.
 * These say so in the content itself, wherever languages are about to be told apart.
 */
@API(status = API.Status.INTERNAL)
public final class LanguageLabels {
    private LanguageLabels() {}

    /** Call it before the default language changes, or such content would change its language too. */
    public static void labelAll(Edit edit) {
        Object varying = edit.schema().contentTypes().stream()
                .filter(ContentType::variesByCulture)
                .map(ContentType::id)
                .toArray(UUID[]::new);
        List<UUID> ids = edit.list(
                "select id from document where content_type_id = any(?)", row -> row.getObject(1, UUID.class), varying);
        for (List<UUID> page : Pages.of(ids, 200)) {
            List<DocumentRow> documents = DocumentRow.lockAll(page);
            DocumentRow.loadDrafts(documents);
            documents.forEach(document -> label(edit, document));
            edit.release();
        }
    }

    private static void label(Edit edit, DocumentRow document) {
        ContentType type = document.type(edit);
        Content stored = document.draft();
        Content draft = labelled(stored, type, edit.schema());
        Content before = document.draftVersionId.equals(document.publishedVersionId) ? stored : document.published();
        Content published = before == null ? null : labelled(before, type, edit.schema());
        if (draft.equals(stored) && Objects.equals(published, before)) {
            return;
        }
        List<Variant> live = document.liveVariants();
        String language = edit.schema().defaultCulture();
        if (!draft.equals(stored)) {
            NewVersion version = NewVersion.of(edit, type, draft);
            version.requireNoWorseThan(stored, document.draftVersionId);
            document.writeDraft(version);
        }
        if (before != null) {
            NewVersion version = NewVersion.of(edit, type, requireNonNull(published));
            version.requireNoWorseThan(before, requireNonNull(document.publishedVersionId));
            document.writePublished(
                    version,
                    draft,
                    variant -> requireNonNullElse(
                                    Variant.pick(live, true, requireNonNull(variant.culture()), language), variant)
                            .updateDate());
        }
        // The change to the language purges every page already.
        edit.refresh(ItemKind.DOCUMENT.subject(document.id), "{\"purge\":[]}");
        edit.refresh(ItemKind.DRAFT.subject(document.id));
    }

    /** For a type that varies. What has no language gives way where the default language has its own. */
    static Content labelled(Content content, ContentType type, Schema schema) {
        String language = schema.defaultCulture();
        Set<Variant> variants = new TreeSet<>(Comparator.comparing(variant -> requireNonNull(variant.culture())));
        content.variants().stream().filter(variant -> variant.culture() != null).forEach(variants::add);
        content.variants().stream()
                .filter(variant -> variant.culture() == null)
                .forEach(variant -> variants.add(
                        new Variant(language, variant.name(), variant.urlSegment(), variant.updateDate())));

        Set<PropertyValue> values = new TreeSet<>(PropertyValue.ORDER);
        content.values().stream().filter(value -> value.culture() != null).forEach(values::add);
        content.values().stream().filter(value -> value.culture() == null).forEach(value -> {
            boolean varies = schema.properties(type).stream()
                    .anyMatch(property -> property.variesByCulture() && property.answersTo(value.alias()));
            values.add(varies ? new PropertyValue(value.alias(), language, value.segment(), value.value()) : value);
        });
        return new Content(List.copyOf(variants), List.copyOf(values), content.template());
    }
}
