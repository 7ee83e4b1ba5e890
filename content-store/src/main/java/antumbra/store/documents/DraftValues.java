package antumbra.store.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.store.Edit;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A draft's values, being edited in one language. */
record DraftValues(Edit edit, ContentType type, String language, List<PropertyValue> values) {
    void set(String alias, @Nullable String segment, JsonNode value) {
        String field = "values." + alias;
        PropertyType property = edit.schema().property(type, alias);
        if (property == null) {
            throw Rejection.invalid(field, "the type '" + type.alias() + "' has no such property.");
        }
        if (segment != null && !(type.variesBySegment() && property.variesBySegment())) {
            throw Rejection.invalid(field, "the property does not vary by segment.");
        }
        edit.keepAlive();
        Texts.check(field, value);
        JsonNode stored = edit.checks().forSaving(property, value, current(property, segment));
        // JSON that was sent as text has only now been parsed.
        Texts.check(field, stored);
        put(property, segment, stored);
    }

    /** Such as a toggle that defaults to on, which is then true even if the editor never touches it. */
    void giveInitialValues() {
        for (PropertyType property : edit.schema().properties(type)) {
            JsonNode initial = edit.editors().initial(edit.schema().dataTypeOf(property));
            if (!initial.isNull() && current(property, null).isNull()) {
                put(property, null, initial);
            }
        }
    }

    private JsonNode current(PropertyType property, @Nullable String segment) {
        return PropertyValue.pick(values, edit.schema(), type, property, language, segment);
    }

    private void put(PropertyType property, @Nullable String segment, JsonNode stored) {
        boolean varies = type.variesByCulture() && property.variesByCulture();
        String defaultCulture = edit.schema().defaultCulture();
        String slot = varies ? language : defaultCulture;
        values.removeIf(old -> property.answersTo(old.alias())
                && requireNonNullElse(old.segment(), "").equalsIgnoreCase(requireNonNullElse(segment, ""))
                && requireNonNullElse(old.culture(), defaultCulture).equals(slot));
        if (!stored.isNull()) {
            values.add(new PropertyValue(property.alias(), varies ? language : null, segment, stored));
        }
    }
}
