package antumbra.store.documents;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A document as the tree shows it.
 *
 * @param name in the default language, or else in the first that it has
 * @param revision rises with every change; it is the document's ETag
 */
@API(status = API.Status.INTERNAL)
public record DocumentSummary(
        UUID id,
        String name,
        String contentType,
        @Nullable UUID parentId,
        int sortOrder,
        State state,
        boolean hasChildren,
        long revision,
        Instant createDate,
        Instant updateDate) {

    /** How a document's draft relates to what is live. */
    public enum State {
        @JsonProperty("draft")
        DRAFT,
        @JsonProperty("published")
        PUBLISHED,
        /** Published, with a draft that differs. */
        @JsonProperty("changed")
        CHANGED,
        @JsonProperty("trashed")
        TRASHED
    }
}
