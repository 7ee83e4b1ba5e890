package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.model.Texts;
import antumbra.routing.UrlSegments;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.Edit;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What an editor changed in one language. Whatever it does not mention stays as it is.
 *
 * @param culture null for the default language
 * @param values by property alias; a JSON null clears a value
 * @param segment null for the values that everyone outside a segment sees
 */
@API(status = API.Status.INTERNAL)
public record DraftEdit(
        @Nullable String culture,
        @Nullable String name,
        Map<String, JsonNode> values,
        @Nullable String segment) {
    public DraftEdit(@Nullable String culture, @Nullable String name, Map<String, JsonNode> values) {
        this(culture, name, values, null);
    }
    /** The draft with this edit made. The caller holds the tree lock if the edit has a name. */
    Content applyTo(Content stored, DocumentRow document, Edit edit) {
        Schema schema = edit.schema();
        ContentType type = document.type(edit);
        Content draft = type.variesByCulture() ? LanguageLabels.labelled(stored, type, schema) : stored;
        String language = Cultures.resolve(schema, "culture", culture);
        List<PropertyValue> edited = new ArrayList<>(draft.values());
        DraftValues slots = new DraftValues(edit, type, language, edited);
        slots.giveInitialValues();
        values.forEach((alias, value) -> slots.set(alias, segment, value));

        Variant old = Variant.pick(draft.variants(), type.variesByCulture(), language, schema.defaultCulture());
        // A page that never had the default language keeps its own, in case its type varies again.
        String ownCulture = type.variesByCulture()
                ? language
                : old == null || schema.defaultCulture().equals(old.culture()) ? null : old.culture();
        String newName = old != null && (name == null || name.strip().equals(old.name()))
                ? old.name()
                : new Siblings(edit, document.parentId).freeName(document.id, ownCulture, Texts.name("name", name));
        List<Variant> variants = new ArrayList<>();
        for (Variant variant : draft.variants()) {
            if (!variant.equals(old)) {
                variants.add(addressed(variant, variant, draft.values(), edited, document, edit));
            }
        }
        variants.add(addressed(
                new Variant(ownCulture, newName, "", edit.now()), old, draft.values(), edited, document, edit));
        return new Content(variants, edited, draft.template());
    }

    /** The content, renamed in each language in which a sibling of the document has its name. */
    static Content withFreeNames(Content content, DocumentRow document, Edit edit) {
        Siblings siblings = new Siblings(edit, document.parentId);
        List<Variant> variants = content.variants().stream()
                .map(old -> {
                    String name = siblings.freeName(document.id, old.culture(), old.name());
                    return addressed(
                            new Variant(old.culture(), name, "", edit.now()),
                            old,
                            content.values(),
                            content.values(),
                            document,
                            edit);
                })
                .toList();
        return new Content(variants, content.values(), content.template());
    }

    /** Keeps a segment until its source changes, so that an imported page keeps the address it came with. */
    private static Variant addressed(
            Variant variant,
            @Nullable Variant old,
            List<PropertyValue> oldValues,
            List<PropertyValue> values,
            DocumentRow document,
            Edit edit) {
        ContentType type = document.type(edit);
        String source = UrlSegments.source(edit.schema(), type, variant.culture(), variant.name(), values);
        boolean kept = old != null
                && source.equals(UrlSegments.source(edit.schema(), type, old.culture(), old.name(), oldValues));
        String segment =
                old != null && kept ? old.urlSegment() : edit.segments().segment(source, document.id);
        return new Variant(variant.culture(), variant.name(), segment, variant.updateDate());
    }
}
