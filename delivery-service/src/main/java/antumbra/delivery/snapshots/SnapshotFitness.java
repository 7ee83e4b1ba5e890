package antumbra.delivery.snapshots;

import antumbra.cluster.RebuildRequests;
import antumbra.delivery.index.Checkpoint;
import antumbra.queue.Connections;
import antumbra.queue.QueueSnapshot;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.Connection;
import java.sql.SQLException;

/** What a snapshot is worth to a replica, by its manifest and the database. */
enum SnapshotFitness {
    CURRENT("it is at the head"),
    BEHIND("the queue leads from it to the head"),
    AHEAD("the database is a standby that has not reached it"),
    OTHER_FORMAT("it is of another index format, or was built with other property editors"),
    PRUNED("the instructions after it have been pruned"),
    DIVERGED("the database was restored or replaced since"),
    WRONG_DIGEST("its digest is not the queue's at its position"),
    DISTRUSTED("a rebuild was asked for since its index was built"),
    TOO_FAR_BEHIND("more than half as many items as it holds have changed since");

    private static final String GAP =
            "select count(*) from (select distinct kind, subject from queue_instruction where position > ?) changed";

    private final String explanation;

    SnapshotFitness(String explanation) {
        this.explanation = explanation;
    }

    /** @param format the {@link Checkpoint#format} of the node that asks */
    static SnapshotFitness of(Manifest manifest, Connections database, String node, String format) throws SQLException {
        if (!manifest.format().equals(format)) {
            return OTHER_FORMAT;
        }
        try (QueueSnapshot queue =
                QueueSnapshot.open(database, manifest.checkpoint().cursor())) {
            return switch (queue.standing()) {
                case STANDBY_BEHIND -> AHEAD;
                case PRUNED -> PRUNED;
                case DIVERGED -> DIVERGED;
                case CURRENT, BEHIND -> withinHistory(manifest, queue, node);
            };
        }
    }

    private static SnapshotFitness withinHistory(Manifest manifest, QueueSnapshot queue, String node)
            throws SQLException {
        Connection connection = queue.connection();
        Checkpoint checkpoint = manifest.checkpoint();
        long digest = Sql.one(
                connection,
                "select digest from queue_position where position = ?",
                row -> row.getLong(1),
                manifest.position());
        if (digest != checkpoint.digest()) {
            return WRONG_DIGEST;
        }
        if (Math.max(RebuildRequests.latest(connection, node), RebuildRequests.latest(connection, manifest.node()))
                > checkpoint.builtAt()) {
            return DISTRUSTED;
        }
        if (manifest.position() == queue.head().position()) {
            return CURRENT;
        }
        // Replaying an item costs more than indexing it afresh: it is journalled, read twice, and replaces another.
        TimeLimits.BULK.apply(connection);
        long changed = Sql.one(connection, GAP, row -> row.getLong(1), manifest.position());
        return 2 * changed > manifest.items() ? TOO_FAR_BEHIND : BEHIND;
    }

    boolean isUsable() {
        return this == CURRENT || this == BEHIND;
    }

    String explanation() {
        return explanation;
    }
}
