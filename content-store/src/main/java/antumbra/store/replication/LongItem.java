package antumbra.store.replication;

import antumbra.editors.ContentLimits;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An item that is fetched by itself. Of one that is far too long, only the database ever sees the values. */
record LongItem(Connection connection, ItemKind kind, UUID id) {

    /** For what a body holds besides its values. */
    private static final int ALLOWANCE_BYTES = 1 << 20;

    /** The view writes the values last, and inside a JSON string a quotation mark is escaped. */
    private static final String WITHOUT_VALUES = "left(body, strpos(body, ',\"values\":')) || '\"values\":[]}'";

    /** With "offset 0", PostgreSQL puts each body together once, however often the query names it. */
    static String bodies(ItemKind kind, String condition) {
        return "(select id, body from replicated_item where kind = '" + kind.key() + "'" + condition
                + " offset 0) item";
    }

    ReplicatedItem whole() throws SQLException {
        return select("body", row -> new ReplicatedItem(kind, id, row.getBytes(1)));
    }

    /** What is too much about a body of that length, if anything. */
    @Nullable
    String excess(long bytes) {
        int megabytes =
                kind == ItemKind.DICTIONARY_ITEM ? ContentLimits.MAX_SETTING_MEGABYTES : ContentLimits.MAX_MEGABYTES;
        return bytes - ALLOWANCE_BYTES > megabytes << 20 ? ContentLimits.excess(bytes, megabytes) : null;
    }

    ReplicatedItem withinLimits(long bytes) throws SQLException {
        String excess = excess(bytes);
        // An item of any other kind is written by one request, and so is shorter than that.
        String shell = switch (kind) {
            case DOCUMENT, DRAFT -> WITHOUT_VALUES;
            case MEDIA -> "jsonb_set(body::jsonb, '{values}', '[]')::text";
            case DICTIONARY_ITEM -> "jsonb_set(body::jsonb, '{translations}', '{}')::text";
            default -> null;
        };
        return excess == null || shell == null
                ? whole()
                : select(
                        shell + ", fingerprint('" + kind.key() + "', body)",
                        row -> ReplicatedItem.setAside(kind, id, row.getBytes(1), row.getLong(2), excess));
    }

    private ReplicatedItem select(String columns, Sql.Row<ReplicatedItem> reader) throws SQLException {
        return Sql.one(connection, "select " + columns + " from " + bodies(kind, " and id = ?"), reader, id);
    }
}
