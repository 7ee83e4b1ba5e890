package antumbra.cluster;

import static java.util.Objects.requireNonNull;

import antumbra.election.ServerRole;
import antumbra.queue.Cursor;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The table of heartbeats. Times are the database's, so the nodes' clocks do not matter. */
@API(status = API.Status.INTERNAL)
public final class NodeRegistry {
    private static final String BEAT = """
            insert into cluster_node
                (name, service, version, role, extensions, state, position, stamp, digest, problem, seen_at)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, clock_timestamp())
            on conflict (name) do update set
                (database_user, service, version, role, extensions, state, position, stamp, digest, problem, seen_at) = (
                    current_user, excluded.service, excluded.version, excluded.role, excluded.extensions, excluded.state,
                    excluded.position, excluded.stamp, excluded.digest, excluded.problem, excluded.seen_at)
            """;

    private static final String LEADER = "(select holder from scheduler_lease where expires_at > now())";

    // A backoffice holds no state of its own: it reads the database, so it is at the head by definition. The lease
    // overrules what a heartbeat says about leading. Extensions are compared with a running backoffice's.
    private static final String NODES = """
            select n.name, n.service, n.version, n.problem, n.seen_at, h.position as head, s.state,
                case s.state when 'serving' then h.position else n.position end as position,
                case s.state when 'serving' then h.digest else n.digest end as digest,
                s.state = 'serving' or case when n.position > h.position then false
                    else p.stamp = n.stamp and p.digest = n.digest end as matches,
                case when n.name = %s then case n.role when 'Single' then n.role else 'SchedulingPublisher' end
                    when n.role = 'Subscriber' and s.state not in ('stopped', 'unreachable') then n.role
                    else 'Unknown' end as role,
                b.name as backoffice, n.extensions, b.extensions as expected
            from cluster_node n cross join queue_head h left join queue_position p on p.position = n.position
                cross join lateral (select case when n.state <> 'stopped' and n.seen_at < now() - interval '5 s'
                    then 'unreachable' else n.state end as state) s
                left join (select * from cluster_node where service = 'backoffice' and state <> 'stopped'
                    order by seen_at > now() - interval '5 s' desc, name limit 1) b on s.state not in ('stopped', 'unreachable')
            order by n.service, n.name
            """.formatted(LEADER);

    private NodeRegistry() {}

    static void beat(Connection connection, ThisNode node, NodeReport report, ServerRole role, List<String> extensions)
            throws SQLException {
        Cursor cursor = report.cursor();
        Sql.update(
                connection,
                BEAT,
                node.name(),
                node.service(),
                node.version(),
                role.toString(),
                extensions.toArray(String[]::new),
                report.state().toString(),
                cursor == null ? null : cursor.position(),
                cursor == null ? null : cursor.stamp(),
                cursor == null ? null : report.digest(),
                report.problem());
    }

    /** Call it inside one snapshot, so that the head and the nodes' lags agree. */
    public static ClusterStatus status(Connection connection) throws SQLException {
        List<NodeStatus> nodes = Sql.list(connection, NODES, NodeRegistry::node);
        SetAside setAside = SetAsideRegistry.read(connection);
        return Sql.one(
                connection,
                "select position, digest, " + LEADER + " from queue_head",
                row -> new ClusterStatus(row.getLong(1), hex(row.getLong(2)), row.getString(3), nodes, setAside));
    }

    private static NodeStatus node(ResultSet row) throws SQLException {
        Long position = row.getObject("position", Long.class);
        return new NodeStatus(
                row.getString("name"),
                row.getString("service"),
                row.getString("version"),
                row.getString("role"),
                row.getString("state"),
                position,
                position == null ? null : Math.max(0, row.getLong("head") - position),
                position == null ? null : hex(row.getLong("digest")),
                row.getObject("matches", Boolean.class),
                row.getString("problem"),
                warnings(row),
                requireNonNull(Sql.instant(row, "seen_at")));
    }

    /** Forgets the nodes that have been silent for so long. */
    public static int removeStale(Connection connection, Duration silence) throws SQLException {
        return Sql.update(
                connection, "delete from cluster_node where seen_at < now() - ? * interval '1 ms'", silence.toMillis());
    }

    private static List<String> warnings(ResultSet row) throws SQLException {
        String backoffice = row.getString("backoffice");
        if (backoffice == null) {
            return List.of();
        }
        List<String> own = List.of((String[]) row.getArray("extensions").getArray());
        List<String> expected = List.of((String[]) row.getArray("expected").getArray());
        return Stream.concat(
                        expected.stream()
                                .filter(name -> !own.contains(name))
                                .map(name -> "It lacks the " + name + ", which " + backoffice + " has."),
                        own.stream()
                                .filter(name -> !expected.contains(name))
                                .map(name -> "It has the " + name + ", which " + backoffice + " lacks."))
                .toList();
    }

    private static String hex(long digest) {
        return HexFormat.of().toHexDigits(digest);
    }
}
