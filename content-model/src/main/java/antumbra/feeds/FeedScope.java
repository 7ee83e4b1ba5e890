package antumbra.feeds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The page or block that the current thread is rendering, and the feeds built for it. */
@API(status = API.Status.INTERNAL)
public final class FeedScope {
    private static final ThreadLocal<@Nullable FeedScope> CURRENT = new ThreadLocal<>();

    private final Supplier<FeedContext> maker;
    private final Map<List<Object>, Feed<?>> built = new LinkedHashMap<>();
    private @Nullable FeedContext context;

    /** @param maker asked only if a feed is */
    public FeedScope(Supplier<FeedContext> maker) {
        this.maker = maker;
    }

    public <T> T run(Supplier<T> work) {
        FeedScope outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** The feed by that name, if one has been built here. */
    public @Nullable Feed<?> built(String name) {
        return built.entrySet().stream()
                .filter(entry -> entry.getKey().contains(name.toLowerCase(Locale.ROOT)))
                .<Feed<?>>map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** Logs a failure that ends here, and keeps the current answer out of every cache. */
    public static void report(FeedFailure failure) {
        current().context().failed(failure);
    }

    static FeedScope current() {
        FeedScope scope = CURRENT.get();
        if (scope == null) {
            throw new IllegalStateException(
                    "A feed can be used only while a replica renders a page, a block or a feed, and on that thread.");
        }
        return scope;
    }

    FeedContext context() {
        if (context == null) {
            context = maker.get();
        }
        return context;
    }

    @SuppressWarnings("unchecked")
    <S> Feed<S> once(Class<S> service, String name, Supplier<Feed<S>> build) {
        List<Object> key = List.of(service, name.toLowerCase(Locale.ROOT));
        Feed<S> feed = (Feed<S>) built.get(key);
        if (feed == null) {
            feed = build.get();
            built.put(key, feed);
        }
        return feed;
    }
}
