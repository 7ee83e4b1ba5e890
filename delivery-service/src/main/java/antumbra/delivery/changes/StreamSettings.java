package antumbra.delivery.changes;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The bounds of the change stream. */
@ConfigMapping(prefix = "antumbra.changes")
interface StreamSettings {

    @Explained(
            value = "Open change streams on one replica. Past it the answer is 503; `0` refuses all.",
            accepts = "number")
    @WithDefault("1000")
    int maxClients();

    @Explained("How many positions back a client can resume.")
    @WithDefault("10000")
    int history();

    @Explained(value = "How often a comment is sent. Keep it under every proxy's idle limit.", accepts = "interval")
    @WithDefault("15s")
    Duration keepAlive();

    @Explained(value = "How long a client may leave its connection full before it is dropped.", accepts = "interval")
    @WithDefault("30s")
    Duration stallLimit();
}
