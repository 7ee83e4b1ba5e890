package antumbra.store;

import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.store.replication.ItemKind;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Keeps the expected digest in step with the rows, at the cost of the items that an action touched. */
final class Fingerprints {
    private static final int PAGE = 1000;

    private static final String REFRESH = """
            with fresh as materialized (
                select kind, id, fingerprint(kind, body) from replicated_item where kind = '%1$s' and id = %2$s
            ), stale as (
                select kind, id, fingerprint from item_fingerprint where kind = '%1$s' and id = %2$s
            ), gone as (
                delete from item_fingerprint
                where kind = '%1$s' and id = any(array(select id from stale except select id from fresh))
            ), kept as (
                insert into item_fingerprint select * from fresh
                on conflict (kind, id) do update set fingerprint = excluded.fingerprint
            )
            select coalesce(bit_xor(fingerprint), 0) from (select * from fresh union all select * from stale) changed
            """;

    private Fingerprints() {}

    /** Stores the named items' new fingerprints, and returns by how much that changes the digest. */
    static long refresh(Connection connection, List<Instruction> instructions) throws SQLException {
        Map<String, List<UUID>> named = instructions.stream()
                .map(Instruction::subject)
                .distinct()
                .collect(Collectors.groupingBy(Subject::kind, Collectors.mapping(Subject::id, Collectors.toList())));
        long change = 0;
        Growth growth = new Growth("item_fingerprint");
        for (Map.Entry<String, List<UUID>> ofKind : named.entrySet()) {
            String kind = ItemKind.of(ofKind.getKey()).key();
            for (List<UUID> page : Pages.of(ofKind.getValue(), PAGE)) {
                // For one id PostgreSQL keeps its plan, and planning takes longer than the work.
                boolean one = page.size() == 1;
                Object ids = one ? page.get(0) : page.toArray(UUID[]::new);
                String sql = REFRESH.formatted(kind, one ? "?" : "any(?)");
                change ^= Sql.one(connection, sql, row -> row.getLong(1), ids, ids);
                growth.add(connection, page.size());
            }
        }
        return change;
    }
}
