package antumbra.node;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** For how long a part of a node may make no progress. */
@ConfigMapping(prefix = "antumbra.watchdog")
interface WatchdogSettings {
    @WithDefault("30s")
    Duration unreadyAfter();

    /** From when it turned unready until it fails liveness. */
    @WithDefault("60s")
    Duration grace();
}
