package antumbra.schema;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a document, a block or a media item.
 *
 * @param allowedChildren null where any type is allowed
 * @param properties its own; {@link Schema#properties} adds those of its compositions
 */
@API(status = API.Status.STABLE)
public record ContentType(
        UUID id,
        String alias,
        String name,
        Kind kind,
        @Nullable String description,
        @Nullable String icon,
        @Nullable String folder,
        boolean variesByCulture,
        boolean variesBySegment,
        boolean allowedAtRoot,
        @Nullable List<UUID> allowedChildren,
        List<UUID> compositions,
        List<PropertyGroup> groups,
        List<PropertyType> properties,
        @Nullable String defaultTemplate,
        List<String> allowedTemplates) {

    /** What a type describes. */
    public enum Kind {
        @JsonProperty("document")
        DOCUMENT,
        @JsonProperty("element")
        ELEMENT,
        @JsonProperty("media")
        MEDIA
    }

    /** The same type with other links to types. */
    public ContentType linkedTo(List<UUID> newCompositions, @Nullable List<UUID> children) {
        return new ContentType(
                id,
                alias,
                name,
                kind,
                description,
                icon,
                folder,
                variesByCulture,
                variesBySegment,
                allowedAtRoot,
                children,
                newCompositions,
                groups,
                properties,
                defaultTemplate,
                allowedTemplates);
    }

    public boolean allowsChild(UUID type) {
        return allowedChildren == null || allowedChildren.contains(type);
    }
}
