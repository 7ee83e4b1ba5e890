package antumbra.transfer.export;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A document, with its cultures and values as the export spells them.
 *
 * @param contentType the type's alias
 * @param restricted whether it has public access rules of its own
 */
public record ExportedDocument(
        Place place,
        String contentType,
        boolean restricted,
        Instant createDate,
        Instant updateDate,
        @Nullable String template,
        List<Name> names,
        List<Value> values) {

    /**
     * Where it lies in the tree.
     *
     * @param trashed whether it is in the recycle bin, at any depth
     * @param trashedFrom the parent that it had before it was trashed
     */
    public record Place(
            UUID id,
            @Nullable UUID parentId,
            int sortOrder,
            boolean trashed,
            @Nullable UUID trashedFrom) {}

    /** Its name and state in one language, or in all if the culture is null. */
    public record Name(@Nullable String culture, String name, boolean published) {}

    /** One value that is not blank. */
    public record Value(
            String alias,
            @Nullable String culture,
            @Nullable String segment,
            String text) {}
}
