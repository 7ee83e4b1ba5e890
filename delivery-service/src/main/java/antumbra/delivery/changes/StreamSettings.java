package antumbra.delivery.changes;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The bounds of the change stream. */
@ConfigMapping(prefix = "antumbra.changes")
interface StreamSettings {
    /** Open streams on this replica; 0 refuses them all. */
    @WithDefault("1000")
    int maxClients();

    /** How many positions back a client can resume. */
    @WithDefault("10000")
    int history();

    @WithDefault("15s")
    Duration keepAlive();

    /** How long a client may leave its connection full before it is dropped. */
    @WithDefault("30s")
    Duration stallLimit();
}
