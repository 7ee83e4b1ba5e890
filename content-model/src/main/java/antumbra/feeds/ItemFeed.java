package antumbra.feeds;

import java.util.List;

/** The built-in service: a list of things to show. */
@FunctionalInterface
public interface ItemFeed {
    List<FeedItem> items();
}
