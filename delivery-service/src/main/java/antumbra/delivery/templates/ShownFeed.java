package antumbra.delivery.templates;

import antumbra.feeds.Feed;
import antumbra.feeds.FeedFailure;
import antumbra.feeds.FeedItem;
import antumbra.feeds.FeedPending;
import antumbra.feeds.FeedPresenter;
import antumbra.feeds.FeedScope;
import antumbra.feeds.Feeds;
import antumbra.feeds.ItemFeed;
import antumbra.model.Json;
import antumbra.templates.TemplateObject;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A feed's result, for templates and for the feeds route.
 *
 * @param feed null if it could not be built
 * @param problem why there are no items, if that is a failure
 */
public record ShownFeed(
        @Nullable Feed<?> feed, List<?> items, @Nullable String problem) {
    /** It throws no failure, so the rest of a page is rendered whatever happens to the feed. */
    static ShownFeed of(String name, FeedPlace place, Feeds feeds, Iterable<FeedPresenter> presenters) {
        FeedScope scope = new FeedScope(() -> place);
        try {
            List<?> items = scope.run(() -> items(name, feeds, presenters));
            return new ShownFeed(scope.built(name), items, null);
        } catch (FeedPending pending) {
            return new ShownFeed(null, List.of(), pending.getMessage());
        } catch (RuntimeException thrown) {
            FeedFailure failure = thrown instanceof FeedFailure own ? own : FeedFailure.of("The feed", thrown);
            place.failed(failure);
            return new ShownFeed(scope.built(name), List.of(), failure.getMessage());
        }
    }

    private static List<?> items(String name, Feeds feeds, Iterable<FeedPresenter> presenters) {
        for (FeedPresenter presenter : presenters) {
            if (presenter.name().equalsIgnoreCase(name)) {
                return presenter.items().stream()
                        .map(item -> item instanceof FeedItem ? item : Json.MAPPER.<JsonNode>valueToTree(item))
                        .toList();
            }
        }
        return List.copyOf(feeds.named(ItemFeed.class, name).service().items());
    }

    TemplateObject forTemplates(TemplateContext context) {
        return (name, arguments) -> switch (name) {
            case "items" ->
                items.stream()
                        .map(item -> item instanceof FeedItem own
                                ? forTemplates(own, context)
                                : Values.plain((JsonNode) item))
                        .toList();
            case "strategy" -> feed == null ? null : feed.strategy();
            case "sources" -> feed == null ? List.of() : feed.sources();
            case "problem" -> problem;
            default -> null;
        };
    }

    private static TemplateObject forTemplates(FeedItem item, TemplateContext context) {
        return (name, arguments) -> switch (name) {
            case "title" -> item.title();
            case "url" -> item.url();
            case "summary" -> item.summary();
            case "image" -> item.image();
            case "date" -> item.date();
            case "source" -> item.source();
            case "page" -> context.page(item.id(), context.culture);
            default -> null;
        };
    }
}
