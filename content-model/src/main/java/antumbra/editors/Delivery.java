package antumbra.editors;

import antumbra.media.Framing;
import antumbra.media.MediaUrls;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What an editor needs of the request to deliver one property's value. */
@API(status = API.Status.STABLE)
public interface Delivery {
    /** Where a link leads. */
    record Destination(UUID id, String name, String contentType, ObjectNode route) {}

    /** The file that a link or an image leads to. */
    record FileLink(UUID id, String name, String mediaType, String url) {}

    /**
     * A picked media item, expanded as far as the request asks; null if it is gone or in the trash.
     *
     * @param own what the pick itself says, which wins over the item's framing
     */
    @Nullable
    ObjectNode media(UUID item, Framing own);

    @Nullable
    FileLink file(UUID item);

    MediaUrls mediaUrls();

    /** A picked document, expanded as far as the request asks; null if the request may not see it. */
    @Nullable
    JsonNode reference(UUID document);

    /** @param culture null for the request's own */
    @Nullable
    Destination destination(UUID document, @Nullable String culture);

    /** {@code {content, settings}}; null if the block's type is gone, or it is not shown in this language. */
    @Nullable
    ObjectNode block(Block block);

    RichTextOptions richText();

    /** Hears by how many characters a value grows as it is delivered, and throws if that is too much. */
    default void unfolded(long characters) {}
}
