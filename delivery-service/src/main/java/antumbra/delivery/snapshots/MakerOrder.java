package antumbra.delivery.snapshots;

import antumbra.cluster.ThisNode;
import antumbra.queue.Connections;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.SQLException;
import java.util.OptionalInt;

/**
 * The order in which replicas take on a snapshot that is due: by name, among the sound ones of one version that can
 * write to the store. It only reads, so subscribers can take part. Two that disagree merely make one snapshot too many.
 */
final class MakerOrder {
    private static final String PLACE = """
            select ? or (has_table_privilege('stored_file', 'insert') and not pg_is_in_recovery()), count(*)
            from cluster_node n
            where service = ? and version = ? and name < ? and state = 'following' and problem is null
                and seen_at > now() - interval '5 s'
                and (? or exists (select from pg_roles r
                    where r.rolname = n.database_user and has_table_privilege(r.oid, 'stored_file', 'insert')))
            """;

    private MakerOrder() {}

    /** How many are ahead of the node; empty if it cannot write to the store. */
    static OptionalInt place(Connections database, ThisNode node, boolean storeIsDatabase) throws SQLException {
        return Sql.transaction(
                database,
                TimeLimits.READ,
                connection -> Sql.one(
                        connection,
                        PLACE,
                        row -> row.getBoolean(1) ? OptionalInt.of(row.getInt(2)) : OptionalInt.empty(),
                        !storeIsDatabase,
                        node.service(),
                        node.version(),
                        node.name(),
                        !storeIsDatabase));
    }
}
