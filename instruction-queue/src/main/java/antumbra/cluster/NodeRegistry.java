package antumbra.cluster;

import static java.util.Objects.requireNonNull;

import antumbra.queue.Cursor;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;

/** The table of heartbeats. Times are the database's, so the nodes' clocks do not matter. */
public final class NodeRegistry {
    private static final String BEAT = """
            insert into cluster_node (name, service, version, state, position, stamp, digest, problem, seen_at)
            values (?, ?, ?, ?, ?, ?, ?, ?, clock_timestamp())
            on conflict (name) do update set
                (database_user, service, version, state, position, stamp, digest, problem, seen_at) = (
                    current_user, excluded.service, excluded.version, excluded.state, excluded.position,
                    excluded.stamp, excluded.digest, excluded.problem, excluded.seen_at)
            """;

    // A backoffice holds no state of its own: it reads the database, so it is at the head by definition.
    private static final String NODES = """
            select n.name, n.service, n.version, n.problem, n.seen_at, h.position as head, s.state,
                case s.state when 'serving' then h.position else n.position end as position,
                case s.state when 'serving' then h.digest else n.digest end as digest,
                s.state = 'serving' or case when n.position > h.position then false
                    else p.stamp = n.stamp and p.digest = n.digest end as matches
            from cluster_node n cross join queue_head h left join queue_position p on p.position = n.position,
                lateral (select case when n.state <> 'stopped' and n.seen_at < clock_timestamp() - interval '5 s'
                    then 'unreachable' else n.state end as state) s
            order by n.service, n.name
            """;

    private NodeRegistry() {}

    static void beat(Connection connection, ThisNode node, NodeReport report) throws SQLException {
        Cursor cursor = report.cursor();
        Sql.update(
                connection,
                BEAT,
                node.name(),
                node.service(),
                node.version(),
                report.state().toString(),
                cursor == null ? null : cursor.position(),
                cursor == null ? null : cursor.stamp(),
                cursor == null ? null : report.digest(),
                report.problem());
    }

    /** Call it inside one snapshot, so that the head and the nodes' lags agree. */
    public static ClusterStatus status(Connection connection) throws SQLException {
        List<NodeStatus> nodes = Sql.list(connection, NODES, NodeRegistry::node);
        return Sql.one(
                connection,
                "select position, digest from queue_head",
                row -> new ClusterStatus(row.getLong(1), hex(row.getLong(2)), nodes));
    }

    private static NodeStatus node(ResultSet row) throws SQLException {
        Long position = row.getObject("position", Long.class);
        return new NodeStatus(
                row.getString("name"),
                row.getString("service"),
                row.getString("version"),
                row.getString("state"),
                position,
                position == null ? null : Math.max(0, row.getLong("head") - position),
                position == null ? null : hex(row.getLong("digest")),
                row.getObject("matches", Boolean.class),
                row.getString("problem"),
                requireNonNull(Sql.instant(row, "seen_at")));
    }

    private static String hex(long digest) {
        return HexFormat.of().toHexDigits(digest);
    }
}
