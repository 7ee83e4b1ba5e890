package antumbra.delivery.feeds;

import static java.util.Objects.requireNonNullElse;

import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedItem;
import antumbra.feeds.ItemFeed;
import antumbra.feeds.SettingsBlock;
import antumbra.feeds.SourceFactory;
import antumbra.model.Ids;
import antumbra.site.Page;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A factory of the built-in service, for one element type. */
abstract class ItemSource implements SourceFactory<ItemFeed> {
    static final int MAX_ITEMS = 100;

    private static final int USUAL_ITEMS = 5;

    private final String type;

    ItemSource(String type) {
        this.type = type;
    }

    abstract List<FeedItem> items(SettingsBlock block, FeedContext context);

    @Override
    public final Class<ItemFeed> service() {
        return ItemFeed.class;
    }

    @Override
    public final @Nullable ItemFeed build(SettingsBlock block, FeedContext context) {
        return block.is(type) ? () -> items(block, context) : null;
    }

    /** Umbraco stores an empty number as 0. */
    static int count(SettingsBlock block) {
        long asked = block.value("count").asLong();
        return asked < 1 ? USUAL_ITEMS : (int) Math.min(asked, MAX_ITEMS);
    }

    /** The picked branch, else the top of the page's site; null if the picked one is not visible. */
    static @Nullable Page branch(SettingsBlock block, FeedContext context) {
        String picked = block.text("branch");
        if (picked != null) {
            UUID id = Ids.ofUdi(picked);
            return id == null ? null : context.site().find(id.toString());
        }
        Page top = context.page();
        for (Page above = top;
                above != null;
                above = context.site().schema().domains(above.id()).isEmpty()
                        ? context.site().parent(above)
                        : null) {
            top = above;
        }
        return top;
    }

    static Predicate<Page> ofTypes(SettingsBlock block) {
        Set<String> aliases = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(requireNonNullElse(block.text("types"), "").split("[,\\s]+"))
                .filter(alias -> !alias.isEmpty())
                .forEach(aliases::add);
        return page -> aliases.isEmpty() || aliases.contains(page.type().alias());
    }
}
