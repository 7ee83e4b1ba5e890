package antumbra.delivery.replica;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How a replica follows the queue and keeps its index. */
@ConfigMapping(prefix = "antumbra.replica")
interface ReplicaSettings {
    /** The longest that a change goes unnoticed when no notification arrives. */
    @WithDefault("1s")
    Duration pollInterval();

    

    /** How often the journal is moved into a Lucene commit. */
    @WithDefault("30s")
    Duration commitInterval();

    /** How often the index files are read back and checked against the digest. */
    @WithDefault("15m")
    Duration auditInterval();
}
