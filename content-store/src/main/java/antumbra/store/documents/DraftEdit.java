package antumbra.store.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.editors.InvalidValue;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.routing.UrlSegments;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.Edit;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an editor changed in one language. Whatever it does not mention stays as it is.
 *
 * @param culture null for the default language
 * @param values by property alias; a JSON null clears a value
 */
public record DraftEdit(@Nullable String culture, @Nullable String name, Map<String, JsonNode> values) {
    /** The draft with this edit made. The caller holds the tree lock if the edit has a name. */
    Content applyTo(Content draft, DocumentRow document, Edit edit) {
        Schema schema = edit.schema();
        ContentType type = document.type(edit);
        String language = Cultures.resolve(schema, "culture", culture);
        List<PropertyValue> edited = new ArrayList<>(draft.values());
        values.forEach((alias, value) -> set(edited, alias, value, type, language, edit));

        Variant old = Variant.pick(draft.variants(), type.variesByCulture(), language, schema.defaultCulture());
        String ownCulture = type.variesByCulture() ? language : null;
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

    private static void set(
            List<PropertyValue> values, String alias, JsonNode value, ContentType type, String language, Edit edit) {
        String field = "values." + alias;
        PropertyType property = edit.schema().property(type, alias);
        if (property == null) {
            throw Rejection.invalid(field, "the type '" + type.alias() + "' has no such property.");
        }
        Texts.check(field, value);
        JsonNode stored;
        try {
            stored = edit.editors().read(value, requireNonNull(edit.schema().dataType(property.dataType())));
        } catch (InvalidValue invalid) {
            throw Rejection.invalid(field, invalid.getMessage());
        }
        boolean varies = type.variesByCulture() && property.variesByCulture();
        String defaultCulture = edit.schema().defaultCulture();
        String slot = varies ? language : defaultCulture;
        values.removeIf(old -> old.alias().equalsIgnoreCase(alias)
                && old.segment() == null
                && requireNonNullElse(old.culture(), defaultCulture).equals(slot));
        if (!stored.isNull()) {
            values.add(new PropertyValue(property.alias(), varies ? language : null, null, stored));
        }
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
