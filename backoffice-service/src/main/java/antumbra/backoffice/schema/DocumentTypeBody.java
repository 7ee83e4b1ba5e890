package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyGroup;
import antumbra.schema.Schema;
import antumbra.store.schema.SchemaChange;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A document, element or media type, as the API takes and gives it. Other types are named by alias or id.
 *
 * @param element whether it describes blocks instead of documents
 * @param allowedChildren null where any type is allowed
 */
public record DocumentTypeBody(
        @Nullable UUID id,
        String alias,
        @Nullable String name,
        boolean element,
        @Nullable String description,
        @Nullable String icon,
        @Nullable String folder,
        boolean variesByCulture,
        boolean variesBySegment,
        @Nullable Boolean allowedAtRoot,
        @Nullable List<String> allowedChildren,
        @Nullable List<String> compositions,
        @Nullable List<PropertyGroup> groups,
        @Nullable List<PropertyBody> properties,
        @Nullable String defaultTemplate,
        @Nullable List<String> allowedTemplates) {

    static DocumentTypeBody of(ContentType type, Schema schema) {
        List<UUID> children = type.allowedChildren();
        return new DocumentTypeBody(
                type.id(),
                type.alias(),
                type.name(),
                type.kind() == ContentType.Kind.ELEMENT,
                type.description(),
                type.icon(),
                type.folder(),
                type.variesByCulture(),
                type.variesBySegment(),
                type.allowedAtRoot(),
                children == null ? null : aliases(children, schema),
                aliases(type.compositions(), schema),
                type.groups(),
                type.properties().stream()
                        .map(property -> PropertyBody.of(property, schema))
                        .toList(),
                type.defaultTemplate(),
                type.allowedTemplates());
    }

    /** A media type, or else a document or element type, by its id or its alias. */
    static @Nullable ContentType find(Schema schema, String key, boolean media) {
        UUID id = Ids.parse(key);
        ContentType type =
                id != null ? schema.contentType(id) : media ? schema.mediaType(key) : schema.documentType(key);
        return type == null || (type.kind() == ContentType.Kind.MEDIA) != media ? null : type;
    }

    static ContentType require(Schema schema, String key, boolean media) {
        ContentType type = find(schema, key, media);
        if (type == null) {
            throw Rejection.notFound(media ? "media type" : "document type", key);
        }
        return type;
    }

    ContentType toType(UUID typeId, SchemaChange change, boolean media) {
        Schema schema = change.result();
        List<PropertyBody> own = requireNonNullElse(properties, List.of());
        return new ContentType(
                typeId,
                alias,
                Texts.name("name", requireNonNullElse(name, alias)),
                media ? ContentType.Kind.MEDIA : element ? ContentType.Kind.ELEMENT : ContentType.Kind.DOCUMENT,
                description,
                icon,
                folder,
                variesByCulture,
                variesBySegment,
                requireNonNullElse(allowedAtRoot, !element),
                allowedChildren == null ? null : ids("allowedChildren", allowedChildren, typeId, schema, media),
                ids("compositions", requireNonNullElse(compositions, List.of()), typeId, schema, media),
                requireNonNullElse(groups, List.of()),
                IntStream.range(0, own.size())
                        .mapToObj(i -> own.get(i).toProperty(typeId, i, change, schema))
                        .toList(),
                defaultTemplate,
                requireNonNullElse(allowedTemplates, List.of()));
    }

    private List<UUID> ids(String field, List<String> keys, UUID self, Schema schema, boolean media) {
        return keys.stream()
                .map(key -> {
                    if (key.equalsIgnoreCase(alias)) {
                        return self;
                    }
                    ContentType type = find(schema, key, media);
                    if (type == null) {
                        throw Rejection.invalid(field, "there is no type " + Rejection.quote(key) + ".");
                    }
                    return type.id();
                })
                .distinct()
                .toList();
    }

    private static List<String> aliases(List<UUID> ids, Schema schema) {
        return ids.stream()
                .map(schema::contentType)
                .filter(Objects::nonNull)
                .map(ContentType::alias)
                .toList();
    }
}
