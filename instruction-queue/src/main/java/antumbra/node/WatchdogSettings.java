package antumbra.node;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** For how long a part of a node may make no progress. */
@ConfigMapping(prefix = "antumbra.watchdog")
interface WatchdogSettings {

    @Explained(
            value = "How long a part of a node may make no progress before the node turns unready; at least `1s`.",
            accepts = "interval")
    @WithDefault("30s")
    Duration unreadyAfter();

    @Explained("How much longer until it fails liveness.")
    @WithDefault("60s")
    Duration grace();
}
