package antumbra.cluster;

import static java.util.Objects.requireNonNullElse;

import antumbra.queue.InstructionQueue;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An admin's requests for a rebuild. They are rows, so a replica that was down or died halfway still finds them. */
@API(status = API.Status.INTERNAL)
public final class RebuildRequests {
    private static final String EVERY_NODE = "*";

    private RebuildRequests() {}

    /** Asks one node, or all, to rebuild. The request takes a position, which wakes them and is returned. */
    public static long request(Connection transaction, @Nullable String node) throws SQLException {
        long position = InstructionQueue.append(transaction, List.of(), 0);
        // These rows are only ever written under the head's lock, so this cannot wait.
        Sql.update(
                transaction,
                "insert into rebuild_request values (?, ?) on conflict (node) do update set position = excluded.position",
                requireNonNullElse(node, EVERY_NODE),
                position);
        return position;
    }

    /** The position of the latest request that concerns the node, or 0. */
    public static long latest(Connection connection, String node) throws SQLException {
        return Sql.one(
                connection,
                "select max(position) from rebuild_request where node in (?, ?)",
                row -> row.getLong(1),
                node,
                EVERY_NODE);
    }
}
