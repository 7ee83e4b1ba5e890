package antumbra.store;

import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import org.apiguardian.api.API;

/**
 * Keeps the planner's statistics in step with tables that one transaction is filling. Autovacuum cannot see those
 * rows: it would record the tables as empty, and every lookup by key would become a scan.
 */
@API(status = API.Status.INTERNAL)
public final class Growth {
    private static final long FIRST_AT = 1000;

    private final String tables;
    private long rows;
    private long next = FIRST_AT;

    /** @param tables names from the code, with commas between */
    public Growth(String tables) {
        this.tables = tables;
    }

    /** Analyses the tables each time the count has doubled. That also keeps autovacuum off them until the commit. */
    public long add(Connection connection, int written) throws SQLException {
        rows += written;
        if (rows >= next) {
            next = 2 * rows;
            Sql.update(connection, "analyze (skip_locked) " + tables);
        }
        return rows;
    }
}
