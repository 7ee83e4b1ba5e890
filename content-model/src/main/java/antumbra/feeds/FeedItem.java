package antumbra.feeds;

import java.time.OffsetDateTime;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an {@link ItemFeed}. Its words are plain text.
 *
 * @param id the page's, if it is one
 * @param source the name of the source that gave it
 */
@API(status = API.Status.STABLE)
public record FeedItem(
        String title,
        @Nullable String url,
        @Nullable String summary,
        @Nullable String image,
        @Nullable OffsetDateTime date,
        @Nullable UUID id,
        String source) {}
