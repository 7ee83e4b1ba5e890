package antumbra.feeds;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Looks on the page. */
@API(status = API.Status.STABLE)
public final class PageLookup implements SettingsLookup {
    @Override
    public @Nullable Setting find(String feed, Setting.Part part, FeedContext context) {
        return Setting.of(context.settings(context.page(), part.alias(feed)), "page", context.page());
    }
}
