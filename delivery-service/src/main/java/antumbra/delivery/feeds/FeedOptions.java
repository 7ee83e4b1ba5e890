package antumbra.delivery.feeds;

import antumbra.settings.Explained;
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

    @Explained(
            "What HTTP sources may call, redirects included: a list of `host`, `host:port` or `*.domain`. Without a port, only the scheme's own.")
    Optional<List<String>> allowedHosts();

    @Explained(value = "For a whole call, with up to three redirects and its body.", accepts = "interval")
    @WithDefault("2s")
    Duration timeout();

    @Explained("Of an answer's body.")
    @WithDefault("1M")
    MemorySize maxSize();

    @Explained("How long an answer is used, and the pages that show it are kept.")
    @WithDefault("30s")
    Duration cacheTime();

    @Explained("So many failures in a row stop the calls to an address.")
    @WithDefault("3")
    int breakAfter();

    @Explained("How long they then stay stopped.")
    @WithDefault("15s")
    Duration breakTime();

    Map<String, Secret> secrets();

    /** A header for the calls to one service. */
    interface Secret {

        @Explained("The secret goes with calls at and beneath this URL, and with no others.")
        URI url();

        @Explained("The header that carries it.")
        @WithDefault("Authorization")
        String header();

        @Explained("The secret.")
        String value();
    }
}
