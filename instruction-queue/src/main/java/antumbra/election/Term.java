package antumbra.election;

import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import org.apiguardian.api.API;

/** One node's time as the leader. The epoch rises at each takeover. */
@API(status = API.Status.STABLE)
public record Term(long epoch, UUID id) {
    /**
     * The last step of a transaction that only the leader may commit. It keeps a share lock on the lease until the
     * commit, so no takeover can come between the two; a plain read of the epoch would not. The server ends the
     * transaction if it then stays idle for half a lease.
     *
     * @throws Deposed if the term is over
     */
    public void fence(Connection transaction) throws SQLException {
        String sql = "select set_config('idle_in_transaction_session_timeout', ?, true) from scheduler_lease"
                + " where epoch = ? and term = ? and expires_at > clock_timestamp() for share";
        if (Sql.list(transaction, sql, row -> true, Long.toString(Lease.LENGTH.toMillis() / 2), epoch, id)
                .isEmpty()) {
            throw new Deposed(this);
        }
    }
}
