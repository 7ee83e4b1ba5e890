package antumbra.delivery.templates;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs each of a feed's troubles once a minute: a failing page is not cached, so every visit would repeat it. */
final class FeedLog {
    private static final Logger LOG = Logger.getLogger("antumbra.feeds");

    private final Cache<String, Boolean> said = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    void warn(UUID page, String message, @Nullable Throwable cause) {
        if (said.asMap().putIfAbsent(message + (cause == null ? "" : cause.getClass()), true) == null) {
            LOG.warnf(cause, "A feed on the page %s: %s", page, message.replaceAll("\\p{Cntrl}", " "));
        }
    }
}
