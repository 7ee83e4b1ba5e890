package antumbra.schema;

import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One field of a content type.
 *
 * @param group the alias of its tab or group
 * @param pattern a regular expression that a published value must contain a match of
 * @param formerAliases values stored under these are its too, so that renaming it rewrites no document
 */
@API(status = API.Status.STABLE)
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
        @Nullable String patternMessage,
        List<String> formerAliases) {

    /** Whether a value stored under the alias is this property's. */
    public boolean answersTo(String storedAlias) {
        return alias.equalsIgnoreCase(storedAlias)
                || (!formerAliases.isEmpty() && formerAliases.stream().anyMatch(storedAlias::equalsIgnoreCase));
    }
}
