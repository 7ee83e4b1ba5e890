package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.apiguardian.api.API;

/**
 * How long a transaction may take over one statement, and how long it may stay idle before the server ends it. The
 * limits are set per transaction, so they also hold behind a transaction-mode pooler.
 */
@API(status = API.Status.STABLE)
public record TimeLimits(Duration statement, Duration idle) {
    public static final TimeLimits WRITE = new TimeLimits(Duration.ofSeconds(5), Duration.ofSeconds(5));
    public static final TimeLimits READ = new TimeLimits(Duration.ofSeconds(3), Duration.ofSeconds(30));
    public static final TimeLimits BULK = new TimeLimits(Duration.ofSeconds(60), Duration.ofSeconds(20));

    /** The client outwaits the server, so that its own limit only fires on a dead link. */
    private static final Duration NETWORK_GRACE = Duration.ofSeconds(1);

    /** Bounds the rest of the connection's current transaction. */
    public void apply(Connection connection) throws SQLException {
        boundNetwork(connection);
        try (Statement settings = connection.createStatement()) {
            settings.execute(sql());
        }
    }

    /** Bounds only the wait for the server, for a single statement outside a transaction. */
    public void boundNetwork(Connection connection) throws SQLException {
        connection.setNetworkTimeout(
                Runnable::run, (int) statement.plus(NETWORK_GRACE).toMillis());
    }

    String sql() {
        return "set local statement_timeout = " + statement.toMillis()
                + "; set local idle_in_transaction_session_timeout = " + idle.toMillis() + "; set local jit = off";
    }
}
