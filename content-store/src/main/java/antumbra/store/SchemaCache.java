package antumbra.store;

import antumbra.queue.Sql;
import antumbra.schema.Schema;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.SchemaItems;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The parsed schema, read again only when its revision stamp has changed. */
final class SchemaCache {
    private record Stamped(UUID stamp, Schema schema) {}

    private record Row(UUID stamp, @Nullable Record definition) {}

    private volatile Stamped cached = new Stamped(new UUID(0, 0), Schema.EMPTY);

    Schema current(Connection connection) throws SQLException {
        Stamped known = cached;
        // One statement, so that the stamp and the items belong together.
        List<Row> rows = Sql.list(
                connection,
                "select r.stamp, i.kind, i.definition::text from schema_revision r"
                        + " left join lateral (select * from schema_item where r.stamp <> ? offset 0) i on true",
                row -> new Row(
                        row.getObject(1, UUID.class),
                        row.getString(2) == null
                                ? null
                                : SchemaItems.parse(ItemKind.of(row.getString(2)), row.getBytes(3))),
                known.stamp());
        UUID stamp = rows.get(0).stamp();
        if (stamp.equals(known.stamp())) {
            return known.schema();
        }
        Schema schema = SchemaItems.assemble(
                rows.stream().map(Row::definition).filter(Objects::nonNull).toList());
        cached = new Stamped(stamp, schema);
        return schema;
    }
}
