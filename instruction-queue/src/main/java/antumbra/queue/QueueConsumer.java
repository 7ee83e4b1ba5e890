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
     */
    public record Batch(@Nullable Gap gap, List<QueueEntry> entries, long position, int ordinal) {
        public boolean isEmpty() {
            return gap == null && entries.isEmpty();
        }
    }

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
            return new Batch(null, List.of(), 0, 0);
        }
        Place place = places.get(0);
        List<QueueEntry> entries = QueueEntry.after(connection, place.position(), place.ordinal(), limit + 1);
        if (entries.isEmpty()) {
            return new Batch(null, entries, place.position(), place.ordinal());
        }
        // Positions have no gaps and none is empty, so the first entry shows whether any went.
        long due = place.ordinal() == QueueEntry.LAST ? place.position() + 1 : place.position();
        long first = entries.get(0).position();
        List<QueueEntry> taken = entries.subList(0, Math.min(limit, entries.size()));
        QueueEntry last = taken.get(taken.size() - 1);
        boolean whole = entries.size() <= limit || entries.get(limit).position() > last.position();
        return new Batch(
                first > due ? new Gap(due, first - 1) : null,
                List.copyOf(taken),
                last.position(),
                whole ? QueueEntry.LAST : last.ordinal());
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
