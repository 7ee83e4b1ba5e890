package antumbra.delivery.feeds;

import static java.util.Objects.requireNonNull;

import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedItem;
import antumbra.feeds.FeedSchema;
import antumbra.feeds.SettingsBlock;
import antumbra.model.Dates;
import jakarta.inject.Singleton;
import java.util.List;

/** The items that an editor typed. One without a title is left out. */
@Singleton
final class TypedSource extends ItemSource {
    TypedSource() {
        super(FeedSchema.TYPED);
    }

    @Override
    List<FeedItem> items(SettingsBlock block, FeedContext context) {
        return block.blocks("items").stream()
                .filter(item -> item.text("title") != null)
                .limit(MAX_ITEMS)
                .map(item -> new FeedItem(
                        requireNonNull(item.text("title")),
                        item.url("link"),
                        item.text("summary"),
                        item.url("image"),
                        Dates.parse(item.value("date").asText()),
                        null,
                        block.name()))
                .toList();
    }
}
