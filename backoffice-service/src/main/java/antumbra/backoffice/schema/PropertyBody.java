package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.schema.SchemaChange;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A property of a document type, as the API takes and gives it.
 *
 * @param dataType a data type's id
 * @param editor without a data type, an editor's alias: the property then gets that editor's plain data type
 */
public record PropertyBody(
        @Nullable UUID id,
        String alias,
        @Nullable String name,
        @Nullable String description,
        @Nullable UUID dataType,
        @Nullable String editor,
        @Nullable String group,
        @Nullable Integer sortOrder,
        boolean variesByCulture,
        boolean variesBySegment,
        boolean mandatory,
        @Nullable String mandatoryMessage,
        @Nullable String pattern,
        @Nullable String patternMessage) {

    static PropertyBody of(PropertyType property, Schema schema) {
        return new PropertyBody(
                property.id(),
                property.alias(),
                property.name(),
                property.description(),
                property.dataType(),
                requireNonNull(schema.dataType(property.dataType())).editor(),
                property.group(),
                property.sortOrder(),
                property.variesByCulture(),
                property.variesBySegment(),
                property.mandatory(),
                property.mandatoryMessage(),
                property.pattern(),
                property.patternMessage());
    }

    PropertyType toProperty(UUID owner, int index, SchemaChange change, Schema schema) {
        try {
            Pattern.compile(requireNonNullElse(pattern, ""));
        } catch (PatternSyntaxException malformed) {
            throw Rejection.invalid(
                    "properties[" + index + "].pattern",
                    "not a regular expression: " + malformed.getDescription() + ".");
        }
        return new PropertyType(
                requireNonNullElse(id, Ids.derive(owner.toString(), alias)),
                alias,
                requireNonNullElse(name, alias),
                description,
                dataType == null ? plainDataType("properties[" + index + "]", change, schema) : dataType,
                group,
                requireNonNullElse(sortOrder, index),
                variesByCulture,
                variesBySegment,
                mandatory,
                mandatoryMessage,
                pattern,
                patternMessage);
    }

    private UUID plainDataType(String field, SchemaChange change, Schema schema) {
        if (editor == null || editor.isBlank()) {
            throw Rejection.invalid(field, "give a dataType, or an editor such as Umbraco.TextBox.");
        }
        UUID plain = Ids.derive("data-type", editor);
        if (schema.dataType(plain) == null) {
            change.put(new DataType(plain, Texts.name(field + ".editor", editor), editor, null, null, Json.object()));
        }
        return plain;
    }
}
