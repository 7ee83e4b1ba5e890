package antumbra.store.documents;

import antumbra.content.Content;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A document as an export has it.
 *
 * @param parentId for the top of a trashed branch, the parent that it would be restored to
 * @param trashed whether it is the top of a trashed branch
 * @param published null if it is not published; its variants are dated when they were published
 */
public record ImportedDocument(
        UUID id,
        @Nullable UUID parentId,
        UUID contentType,
        int sortOrder,
        boolean trashed,
        Instant createDate,
        Content draft,
        @Nullable Content published) {}
