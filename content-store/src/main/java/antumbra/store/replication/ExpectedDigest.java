package antumbra.store.replication;

import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.apiguardian.api.API;

/** Keeps the expected digest true when rows were changed behind Antumbra's back. */
@API(status = API.Status.INTERNAL)
public final class ExpectedDigest {
    private static final TimeLimits WHOLE_SITE = new TimeLimits(Duration.ofMinutes(10), Duration.ofSeconds(3));

    private ExpectedDigest() {}

    /**
     * Reads the whole site, and recomputes the digest if the rows do not add up to it. Replicas that still hold the
     * former rows then differ from it, and rebuild.
     *
     * @return whether it had to
     */
    public static boolean repair(Connection transaction) throws SQLException {
        WHOLE_SITE.apply(transaction);
        boolean differs = Sql.one(
                transaction,
                "select digest <> (select coalesce(bit_xor(fingerprint(kind, body)), 0) from replicated_item) from queue_head",
                row -> row.getBoolean(1));
        if (differs) {
            Sql.one(transaction, "select recompute_fingerprints()", row -> row.getLong(1));
        }
        return differs;
    }
}
