package antumbra.queue;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One read-only database snapshot. Rows read through {@link #connection()} are the exact state at {@link #head()}, so
 * following and a cold boot arrive at the same thing.
 */
@API(status = API.Status.INTERNAL)
public final class QueueSnapshot implements AutoCloseable {
    /** Receives the subjects of a run of instructions, a bounded page at a time. */
    @FunctionalInterface
    public interface Subjects {
        void accept(List<Subject> page) throws SQLException, IOException;
    }

    private static final int PAGE = 200;
    private static final int LONG_GAP = 1000;

    private static final String HEAD = """
            select h.origin, h.position, h.digest,
                (select stamp from queue_position where position = h.position) as stamp,
                (select stamp from queue_position where position = ?) as stamp_at_cursor,
                exists (select from queue_instruction where position > ? and position <= ? and ordinal = ?) as bulky,
                pg_is_in_recovery() as standby
            from queue_head h
            """;

    private final Connection connection;
    private final @Nullable Cursor cursor;
    private final Cursor head;
    private final long digest;
    private final Standing standing;
    private final boolean bulky;

    private QueueSnapshot(Connection connection, @Nullable Cursor cursor, ResultSet row) throws SQLException {
        this.connection = connection;
        this.cursor = cursor;
        head = new Cursor(
                row.getObject("origin", UUID.class), row.getLong("position"), row.getObject("stamp", UUID.class));
        digest = row.getLong("digest");
        bulky = row.getBoolean("bulky");
        standing = standing(cursor, head, row.getObject("stamp_at_cursor", UUID.class), row.getBoolean("standby"));
    }

    /** Opens a snapshot for a follower at the cursor, or for one that holds nothing yet. */
    public static QueueSnapshot open(Connections connections, @Nullable Cursor cursor) throws SQLException {
        Connection connection = connections.open();
        // One round trip: this is on the path of every publish.
        String sql =
                "set transaction isolation level repeatable read, read only; " + TimeLimits.READ.sql() + "; " + HEAD;
        try {
            connection.setAutoCommit(false);
            TimeLimits.READ.boundNetwork(connection);
            long at = cursor == null ? -1L : cursor.position();
            try (PreparedStatement statement =
                    Sql.prepare(connection, sql, at, at, at < 0 ? at : at + LONG_GAP, LONG_GAP)) {
                boolean hasRows = statement.execute();
                while (!hasRows) {
                    hasRows = statement.getMoreResults();
                }
                ResultSet row = statement.getResultSet();
                row.next();
                return new QueueSnapshot(connection, cursor, row);
            }
        } catch (SQLException | RuntimeException failure) {
            try {
                release(connection);
            } catch (SQLException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    private static Standing standing(
            @Nullable Cursor cursor, Cursor head, @Nullable UUID stampAtCursor, boolean standby) {
        if (cursor == null) {
            return Standing.PRUNED;
        }
        if (!cursor.origin().equals(head.origin())) {
            return Standing.DIVERGED;
        }
        if (cursor.position() > head.position()) {
            return standby ? Standing.STANDBY_BEHIND : Standing.DIVERGED;
        }
        if (stampAtCursor == null) {
            return Standing.PRUNED;
        }
        if (!stampAtCursor.equals(cursor.stamp())) {
            return Standing.DIVERGED;
        }
        return cursor.position() == head.position() ? Standing.CURRENT : Standing.BEHIND;
    }

    public Cursor head() {
        return head;
    }

    /** The digest that a follower should have at the head. */
    public long digest() {
        return digest;
    }

    public Standing standing() {
        return standing;
    }

    public Connection connection() {
        return connection;
    }

    /** Passes on every subject named after the cursor, once however often it changed. */
    public void readChanges(Subjects subjects) throws SQLException, IOException {
        if (cursor == null || standing != Standing.BEHIND) {
            throw new IllegalStateException("No instructions lead to the head from a cursor that is " + standing);
        }
        if (bulky || head.position() - cursor.position() > LONG_GAP) {
            TimeLimits.BULK.apply(connection);
        }
        String sql = "select distinct kind, subject from queue_instruction where ";
        // PostgreSQL keeps its plan for one position, and plans a range anew each time.
        try (PreparedStatement statement = head.position() == cursor.position() + 1
                ? Sql.prepare(connection, sql + "position = ?", head.position())
                : Sql.prepare(connection, sql + "position > ? and position <= ?", cursor.position(), head.position())) {
            statement.setFetchSize(PAGE);
            try (ResultSet rows = statement.executeQuery()) {
                List<Subject> page = new ArrayList<>();
                while (rows.next()) {
                    page.add(new Subject(rows.getString(1), rows.getObject(2, UUID.class)));
                    if (page.size() == PAGE) {
                        subjects.accept(page);
                        page = new ArrayList<>();
                    }
                }
                if (!page.isEmpty()) {
                    subjects.accept(page);
                }
            }
        }
    }

    @Override
    public void close() throws SQLException {
        release(connection);
    }

    private static void release(Connection connection) throws SQLException {
        try (connection) {
            if (!connection.isClosed()) {
                connection.rollback();
            }
        }
    }
}
