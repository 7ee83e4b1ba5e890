package antumbra.schema;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One field of a content type.
 *
 * @param group the alias of its tab or group
 * @param pattern a regular expression that a published value must contain a match of
 */
public record PropertyType(
        UUID id,
        String alias,
        String name,
        @Nullable String description,
        UUID dataType,
        @Nullable String group,
        int sortOrder,
        boolean variesByCulture,
        boolean variesBySegment,
        boolean mandatory,
        @Nullable String mandatoryMessage,
        @Nullable String pattern,
        @Nullable String patternMessage) {}
