package antumbra.feeds;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One place where a feed's settings may be. An ordered collection: for each part, the first to find blocks decides. */
@API(status = API.Status.STABLE)
public interface SettingsLookup {
    /** Null leaves it to the next. */
    @Nullable
    Setting find(String feed, Setting.Part part, FeedContext context);
}
