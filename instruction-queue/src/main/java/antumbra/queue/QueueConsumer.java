package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads every instruction in order, from a cursor in the database. Pruning waits for it up to a limit, and past that
 * the consumer is told what it missed. Advance only in a transaction that the leader's term fences.
 */
public record QueueConsumer(String name) {
    /** Positions, both included, that were pruned before all of their instructions were read. */
    public record Gap(long from, long to) {}

    /**
     * @param gap comes before the entries
     * @param position where the cursor stands once the batch is dealt with
     * @param isEmpty whether the cursor has nowhere to go. A position can have no entries, and must still be passed
     */
    public record Batch(@Nullable Gap gap, List<QueueEntry> entries, long position, int ordinal, boolean isEmpty) {}

    private record Place(long position, int ordinal) {}

    /** Starts at the head, unless it has a cursor already. */
    public void register(Connection connection) throws SQLException {
        Sql.update(
                connection,
                "insert into queue_consumer select ?, position, ? from queue_head on conflict do nothing",
                name,
                QueueEntry.LAST);
    }

    /** Forgets the cursor, so that pruning no longer waits for it. */
    public void remove(Connection connection) throws SQLException {
        Sql.update(connection, "delete from queue_consumer where name = ?", name);
    }

    /** What comes after the cursor; nothing if it is not registered. */
    public Batch next(Connection connection, int limit) throws SQLException {
        List<Place> places = Sql.list(
                connection,
                "select position, ordinal from queue_consumer where name = ?",
                row -> new Place(row.getLong(1), row.getInt(2)),
                name);
        if (places.isEmpty()) {
            return new Batch(null, List.of(), 0, 0, true);
        }
        Place place = places.get(0);
        // Read first: every instruction up to it is then among the entries, unless they fill the batch.
        long head = InstructionQueue.head(connection);
        long due = place.ordinal() == QueueEntry.LAST ? place.position() + 1 : place.position();
        if (due > head) {
            return new Batch(null, List.of(), place.position(), place.ordinal(), true);
        }
        List<QueueEntry> entries = QueueEntry.after(connection, place.position(), place.ordinal(), limit + 1);
        long oldest = Sql.one(connection, "select min(position) from queue_position", row -> row.getLong(1));
        long kept = entries.isEmpty() ? oldest : Math.min(oldest, entries.get(0).position());
        Gap gap = kept > due ? new Gap(due, kept - 1) : null;
        if (entries.size() <= limit) {
            long reached = entries.isEmpty()
                    ? kept - 1
                    : entries.get(entries.size() - 1).position();
            return new Batch(gap, entries, Math.max(head, reached), QueueEntry.LAST, false);
        }
        QueueEntry last = entries.get(limit - 1);
        int ordinal = entries.get(limit).position() > last.position() ? QueueEntry.LAST : last.ordinal();
        return new Batch(gap, List.copyOf(entries.subList(0, limit)), last.position(), ordinal, false);
    }

    /** Moves the cursor past the batch, and never back. */
    public void advance(Connection transaction, Batch batch) throws SQLException {
        Sql.update(
                transaction,
                "update queue_consumer set position = ?, ordinal = ? where name = ? and (position, ordinal) < (?, ?)",
                batch.position(),
                batch.ordinal(),
                name,
                batch.position(),
                batch.ordinal());
    }

    /** How many positions it has yet to finish; 0 if it is not registered. */
    public long lag(Connection connection) throws SQLException {
        return Sql.one(
                connection,
                "select coalesce((select h.position - c.position + (c.ordinal < ?)::int"
                        + " from queue_consumer c where name = ?), 0) from queue_head h",
                row -> row.getLong(1),
                QueueEntry.LAST,
                name);
    }
}
