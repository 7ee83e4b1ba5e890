package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.schema.SchemaChange;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A property of a document type, as the API takes and gives it.
 *
 * @param dataType a data type's id
 * @param editor without a data type, an editor's alias: the property then gets that editor's plain data type
 * @param formerAliases those whose stored values it reads too. Left out, they are kept, and a rename adds to them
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
        @Nullable String patternMessage,
        @Nullable List<String> formerAliases) {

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
                property.patternMessage(),
                property.formerAliases());
    }

    PropertyType toProperty(UUID owner, int index, SchemaChange change, Schema schema) {
        try {
            Pattern.compile(requireNonNullElse(pattern, ""));
        } catch (PatternSyntaxException malformed) {
            throw Rejection.invalid(
                    "properties[" + index + "].pattern",
                    "not a regular expression: " + malformed.getDescription() + ".");
        }
        ContentType type = schema.contentType(owner);
        PropertyType old = Stream.ofNullable(type)
                .flatMap(existing -> existing.properties().stream())
                .filter(property -> id == null
                        ? property.alias().equalsIgnoreCase(alias)
                        : property.id().equals(id))
                .findFirst()
                .orElse(null);
        return new PropertyType(
                requireNonNullElse(id, old == null ? UUID.randomUUID() : old.id()),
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
                patternMessage,
                formerAliases(old));
    }

    private List<String> formerAliases(@Nullable PropertyType old) {
        List<String> kept = requireNonNullElse(formerAliases, old == null ? List.of() : old.formerAliases());
        return Stream.concat(kept.stream(), Stream.ofNullable(old).map(PropertyType::alias))
                .filter(former -> !former.equalsIgnoreCase(alias))
                .distinct()
                .toList();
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
