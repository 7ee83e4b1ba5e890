package antumbra.store.documents;

import antumbra.content.Content;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A document as an export has it.
 *
 * @param parentId for the top of a trashed branch, the parent that it would be restored to
 * @param sortOrder null keeps the site's, and puts a new document last
 * @param trashed whether it is the top of a trashed branch
 * @param restricted whether it is the top of a protected branch; null keeps the site's
 * @param published null if it is not published; its variants are dated when they were published
 * @param schedule null keeps the site's
 */
@API(status = API.Status.INTERNAL)
public record ImportedDocument(
        UUID id,
        @Nullable UUID parentId,
        UUID contentType,
        @Nullable Integer sortOrder,
        boolean trashed,
        @Nullable Boolean restricted,
        Instant createDate,
        Content draft,
        @Nullable Content published,
        @Nullable List<ScheduleEntry> schedule) {}
