package antumbra.delivery.feeds;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What HTTP sources may do. */
@ConfigMapping(prefix = "antumbra.feeds")
public interface FeedOptions {
    /** Each is {@code host}, {@code host:port} or {@code *.domain}. */
    Optional<List<String>> allowedHosts();

    /** For a whole call, with its redirects and its body. */
    @WithDefault("2s")
    Duration timeout();

    @WithDefault("1M")
    MemorySize maxSize();

    /** How long an answer is used. */
    @WithDefault("30s")
    Duration cacheTime();

    /** How many failures in a row open an address's circuit. */
    @WithDefault("3")
    int breakAfter();

    /** How long it then stays open. */
    @WithDefault("15s")
    Duration breakTime();

    Map<String, Secret> secrets();

    /** A header for the calls to one service. */
    interface Secret {
        /** It is sent to this scheme, host and port, at and beneath this path. */
        URI url();

        @WithDefault("Authorization")
        String header();

        String value();
    }
}
