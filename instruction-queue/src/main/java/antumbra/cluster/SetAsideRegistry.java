package antumbra.cluster;

import antumbra.cluster.SetAside.SetAsideItem;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** What replicas say that they set aside, beside their heartbeats. */
final class SetAsideRegistry {
    private static final String NEWEST = """
            select set_aside_total, set_aside from (
                select * from cluster_node where state <> 'stopped' and seen_at > now() - interval '5 s' and service = 'delivery'
                order by position desc nulls last, set_aside_at = seen_at desc nulls last limit 1
            ) newest where set_aside_at = seen_at
            """;

    private SetAsideRegistry() {}

    /** Call it right after the node's heartbeat, in the same transaction. */
    static void write(Connection connection, ThisNode node, SetAside setAside) throws SQLException {
        if (setAside.total() > 0) {
            Sql.update(
                    connection,
                    "update cluster_node set set_aside = ?, set_aside_total = ?, set_aside_at = seen_at where name = ?",
                    setAside.items().stream()
                            .map(item -> new String[] {item.kind(), item.id().toString(), item.name(), item.excess()})
                            .toArray(String[][]::new),
                    setAside.total(),
                    node.name());
        }
    }

    /** Replicas at one position agree, so the one that is furthest speaks for all. */
    static SetAside read(Connection connection) throws SQLException {
        return Sql.list(
                        connection,
                        NEWEST,
                        row -> new SetAside(
                                row.getInt(1),
                                Stream.of((String[][]) row.getArray(2).getArray())
                                        .map(item ->
                                                new SetAsideItem(item[0], UUID.fromString(item[1]), item[2], item[3]))
                                        .sorted(Comparator.comparing(SetAsideItem::name)
                                                .thenComparing(SetAsideItem::kind))
                                        .toList()))
                .stream()
                .findFirst()
                .orElse(SetAside.NONE);
    }
}
