package antumbra.feeds;

import antumbra.site.Page;
import antumbra.site.Site;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Where a feed is shown. The answer is cached by what it read, so a look-up or a source must read only through this. */
@API(status = API.Status.STABLE)
public interface FeedContext {
    Site site();

    Page page();

    /** The block that shows the feed, if one does. */
    @Nullable
    UUID block();

    /** That block's list of settings for the feed; empty if it has none. */
    List<SettingsBlock> blockSettings(String feed, Setting.Part part);

    /** The blocks of a page's list of settings; empty if it has none. */
    List<SettingsBlock> settings(Page holder, String alias);

    /** Whether the document exists outside the trash, published or not. */
    boolean exists(UUID document);

    /** A page as an item, with its title, summary, picture, date and address. */
    FeedItem item(Page page, String source);

    @Nullable
    String parameter(String name);

    /** An answer that has read a header is private, and is not cached. */
    @Nullable
    String header(String name);

    /**
     * The result of work that is started once for each request and key. No thread waits for it: the request is rendered
     * again when it is done. The answer is not cached, unless {@link #keepFor} says for how long.
     *
     * @throws FeedPending while the work is not done; let that pass
     */
    <T> T await(Object key, Supplier<CompletableFuture<T>> work);

    /** How long the result that was awaited under the key holds. */
    void keepFor(Object key, Duration time);

    /** Logs a mistake in the settings that the feed gets past. The public can read it. */
    void warn(String message);

    /** Logs a failure, and keeps the answer out of every cache. */
    void failed(FeedFailure failure);
}
