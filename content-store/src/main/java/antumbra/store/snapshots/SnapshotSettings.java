package antumbra.store.snapshots;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** When index snapshots are made, and how long they are waited for. Every node should have the same. */
@ConfigMapping(prefix = "antumbra.snapshots")
@API(status = API.Status.INTERNAL)
public interface SnapshotSettings {

    @Explained("`false` neither makes, uses nor removes snapshots of the index.")
    @WithDefault("true")
    boolean enabled();

    @Explained(
            value =
                    "The age at which a usable snapshot is replaced, if anything has changed. Replicas look this often if it is under five minutes.",
            accepts = "interval")
    @WithDefault("6h")
    Duration interval();

    @Explained(
            value = "A smaller site boots cold as quickly, so it gets its first snapshot only on request.",
            accepts = "number")
    @WithDefault("2000")
    int minDocuments();

    @Explained("How many are kept, and tried by a new replica.")
    @WithDefault("2")
    int keep();

    @Explained(
            value = "For each call to the store, and so the longest that one which hangs delays a cold boot.",
            accepts = "interval")
    @WithDefault("20s")
    Duration timeout();

    @Explained(value = "For all that a replica downloads before it boots cold.", accepts = "interval")
    @WithDefault("10m")
    Duration downloadTimeout();

    /** How often a replica looks whether a snapshot is due. */
    default Duration lookInterval() {
        return Collections.min(List.of(interval(), Duration.ofMinutes(5)));
    }
}
