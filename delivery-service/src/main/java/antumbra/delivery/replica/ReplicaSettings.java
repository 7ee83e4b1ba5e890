package antumbra.delivery.replica;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How a replica follows the queue and keeps its index. */
@ConfigMapping(prefix = "antumbra.replica")
interface ReplicaSettings {

    @Explained(value = "The longest that a change goes unnoticed when no notification arrives.", accepts = "interval")
    @WithDefault("1s")
    Duration pollInterval();

    @Explained("How often the journal is moved into a Lucene commit.")
    @WithDefault("30s")
    Duration commitInterval();

    @Explained(value = "How often the index files are read back and checked against the digest.", accepts = "interval")
    @WithDefault("15m")
    Duration auditInterval();
}
