package antumbra.delivery.site;

import antumbra.delivery.index.DamagedIndex;
import antumbra.feeds.FeedPending;
import antumbra.json.ContentJson;
import antumbra.templates.TemplateFailure;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps one item whose values cannot be rendered from failing a list of many. */
@Singleton
public final class ItemFaults {
    private static final Logger LOG = Logger.getLogger(ItemFaults.class);
    private static final Duration AGAIN_AFTER = Duration.ofMinutes(1);

    private final Cache<UUID, Boolean> logged = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(AGAIN_AFTER)
            .build();
    private final Counter faults;

    ItemFaults(MeterRegistry registry) {
        faults = registry.counter("antumbra.delivery.item.failures");
    }

    /** Null if the item is at fault. What is wrong with the request or the replica is thrown on. */
    public <T> @Nullable T orNull(SiteView site, UUID item, Supplier<@Nullable T> render) {
        try {
            return render.get();
        } catch (DamagedIndex | FeedPending | TemplateFailure notTheItem) {
            throw notTheItem;
        } catch (RuntimeException | StackOverflowError failure) {
            if (site.exchange().isWaiting() || ContentJson.isTooLarge(failure)) {
                throw failure;
            }
            faults.increment();
            // A site's own editor may fail only for now.
            site.exchange().keepFor(item, AGAIN_AFTER);
            if (logged.asMap().putIfAbsent(item, true) == null) {
                LOG.warnf(failure, "The item %s is listed without its values, which cannot be rendered", item);
            }
            return null;
        }
    }
}
