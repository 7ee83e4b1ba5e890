package antumbra.feeds;

import java.util.List;
import org.apiguardian.api.API;

/** The built-in service: a list of things to show. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface ItemFeed {
    List<FeedItem> items();
}
