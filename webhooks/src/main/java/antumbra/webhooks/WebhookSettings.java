package antumbra.webhooks;

import antumbra.settings.Explained;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Where webhooks may go, and how hard they are tried. */
@ConfigMapping(prefix = "antumbra.webhooks")
@API(status = API.Status.INTERNAL)
public interface WebhookSettings {

    @Explained(
            "Where webhooks may go: a list of `host`, `host:port` or `*.domain`. Without a port, only the scheme's own.")
    Optional<List<String>> allowedHosts();

    @Explained(value = "For a whole attempt, from connecting to the answer.", accepts = "interval")
    @WithDefault("15s")
    Duration timeout();

    @Explained("The wait after each failure in turn. The failure after the last abandons the delivery.")
    @WithDefault("10s,30s,2m,10m,30m,1h,3h,6h,12h")
    List<Duration> retryDelays();

    @Explained("How many requests one webhook can have under way; at most 32.")
    @WithDefault("4")
    int concurrency();

    @Explained("A larger body gives way to the minimal one.")
    @WithDefault("2M")
    MemorySize maxSize();

    @Explained("How many deliveries of one webhook can wait. Beyond that the oldest are abandoned.")
    @WithDefault("250000")
    int maxPending();

    @Explained(value = "How long a finished delivery stays in the log.", accepts = "interval")
    @WithDefault("30d")
    Duration keepLog();

    @Explained("How many finished deliveries one webhook keeps in each state.")
    @WithDefault("10000")
    int logSize();
}
