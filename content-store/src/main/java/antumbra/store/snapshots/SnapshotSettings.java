package antumbra.store.snapshots;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** When index snapshots are made, and how long they are waited for. Every node should have the same. */
@ConfigMapping(prefix = "antumbra.snapshots")
public interface SnapshotSettings {
    @WithDefault("true")
    boolean enabled();

    /** The age at which a snapshot that is still of use is replaced, if anything has changed. */
    @WithDefault("6h")
    Duration interval();

    /** A smaller site boots cold as quickly, so it gets its first snapshot only on request. */
    @WithDefault("2000")
    int minDocuments();

    /** How many are kept, and tried by a new replica. */
    @WithDefault("2")
    int keep();

    /** For each call to the store. */
    @WithDefault("20s")
    Duration timeout();

    /** For all that one replica downloads before it boots cold. */
    @WithDefault("10m")
    Duration downloadTimeout();

    /** How often a replica looks whether a snapshot is due. */
    default Duration lookInterval() {
        return Collections.min(List.of(interval(), Duration.ofMinutes(5)));
    }
}
