package antumbra.store.documents;

import antumbra.content.Variant;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A document as an editor of one language sees it.
 *
 * @param culture null where the document does not vary by language
 * @param name null where it has not been created in that language
 * @param path where it is live in that language, or null
 * @param values the draft's, in the form that a save takes
 */
@API(status = API.Status.INTERNAL)
public record DocumentDetail(
        UUID id,
        String contentType,
        @Nullable UUID parentId,
        int sortOrder,
        DocumentSummary.State state,
        @JsonProperty("protected") boolean restricted,
        long revision,
        Instant createDate,
        @Nullable String culture,
        @Nullable String name,
        @Nullable String path,
        @Nullable String template,
        Map<String, JsonNode> values,
        List<Variant> draftVariants,
        List<Variant> publishedVariants) {}
