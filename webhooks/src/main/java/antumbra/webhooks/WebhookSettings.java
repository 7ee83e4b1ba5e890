package antumbra.webhooks;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Where webhooks may go, and how hard they are tried. */
@ConfigMapping(prefix = "antumbra.webhooks")
public interface WebhookSettings {
    /** Each is {@code host}, {@code host:port} or {@code *.domain}. */
    Optional<List<String>> allowedHosts();

    /** For a whole attempt, from connecting to the answer. */
    @WithDefault("15s")
    Duration timeout();

    /** The wait after each failure in turn. The failure after the last abandons the delivery. */
    @WithDefault("10s,30s,2m,10m,30m,1h,3h,6h,12h")
    List<Duration> retryDelays();

    /** How many requests one webhook can have under way. */
    @WithDefault("4")
    int concurrency();

    /** A larger body gives way to the minimal one. */
    @WithDefault("2M")
    MemorySize maxSize();

    /** For each webhook. */
    @WithDefault("250000")
    int maxPending();

    @WithDefault("30d")
    Duration keepLog();

    /** How many finished deliveries in each state a webhook keeps. */
    @WithDefault("10000")
    int logSize();
}
