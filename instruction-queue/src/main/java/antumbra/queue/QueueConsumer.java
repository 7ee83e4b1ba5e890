package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads every instruction in order, from a cursor in the database. Pruning waits for it up to a limit, and past that
 * the consumer is told what it missed. Advance only in a transaction that the leader's term fences.
 */
@API(status = API.Status.INTERNAL)
public record QueueConsumer(String name) {
    /** Positions, both included, that were pruned before all of their instructions were read. */
    public record Gap(long from, long to) {}

    /**
     * @param gap comes before the entries
     * @param position where the cursor stands once the batch is dealt with
     * @param stamp that position's; null if the cursor is there already
     */
    public record Batch(
            @Nullable Gap gap,
            List<QueueEntry> entries,
            long position,
            int ordinal,
            @Nullable UUID stamp) {
        /** Whether there is nothing to advance past. A batch with no entries can still cover positions. */
        public boolean isEmpty() {
            return stamp == null;
        }
    }

    private record Backlog(long position, int ordinal, long head, UUID headStamp) {
        long due() {
            return ordinal == QueueEntry.LAST ? position + 1 : position;
        }
    }

    /** Starts at the head, unless it has a cursor already. */
    public void register(Connection connection) throws SQLException {
        Sql.update(
                connection,
                "insert into queue_consumer select ?, position, ? from queue_head on conflict do nothing",
                name,
                QueueEntry.LAST);
    }

    /** Starts with the oldest position that is kept, unless it has a cursor already. */
    public void registerAtOldest(Connection connection) throws SQLException {
        // Position 0 stands for the empty queue, and is no lag.
        Sql.update(
                connection,
                "insert into queue_consumer select ?, greatest(min(position), 1), 0 from queue_position"
                        + " on conflict do nothing",
                name);
    }

    /** Forgets the cursor, so that pruning no longer waits for it. */
    public void remove(Connection connection) throws SQLException {
        Sql.update(connection, "delete from queue_consumer where name = ?", name);
    }

    /** What comes after the cursor; nothing if it is not registered. */
    public Batch next(Connection connection, int limit) throws SQLException {
        List<Backlog> found = Sql.list(
                connection,
                "select c.position, c.ordinal, h.position, p.stamp from queue_consumer c,"
                        + " queue_head h join queue_position p using (position) where name = ?",
                row -> new Backlog(row.getLong(1), row.getInt(2), row.getLong(3), row.getObject(4, UUID.class)),
                name);
        if (found.isEmpty()) {
            return new Batch(null, List.of(), 0, 0, null);
        }
        Backlog backlog = found.get(0);
        if (backlog.due() > backlog.head()) {
            return new Batch(null, List.of(), backlog.position(), backlog.ordinal(), null);
        }
        List<QueueEntry> entries = QueueEntry.after(connection, backlog.position(), backlog.ordinal(), limit + 1);
        long first = entries.isEmpty() ? Long.MAX_VALUE : entries.get(0).position();
        Gap gap = first == backlog.due() ? null : gap(connection, backlog.due(), first);
        // The head was read first, so every instruction up to it is among the entries, unless they fill the batch.
        if (entries.size() <= limit && entries.stream().allMatch(entry -> entry.position() <= backlog.head())) {
            return new Batch(gap, entries, backlog.head(), QueueEntry.LAST, backlog.headStamp());
        }
        List<QueueEntry> taken = entries.subList(0, Math.min(limit, entries.size()));
        QueueEntry last = taken.get(taken.size() - 1);
        boolean whole = entries.size() <= limit || entries.get(limit).position() > last.position();
        return new Batch(
                gap, List.copyOf(taken), last.position(), whole ? QueueEntry.LAST : last.ordinal(), last.stamp());
    }

    /** A position can have no instructions, as a request for a rebuild has none, so only a missing one is a gap. */
    private static @Nullable Gap gap(Connection connection, long due, long firstRead) throws SQLException {
        long oldest = Sql.one(connection, "select min(position) from queue_position", row -> row.getLong(1));
        return oldest > due ? new Gap(due, Math.min(oldest, firstRead) - 1) : null;
    }

    /** Moves the cursor past the batch, but never back, nor in a database that was restored to before the batch. */
    public void advance(Connection transaction, Batch batch) throws SQLException {
        Sql.update(
                transaction,
                "update queue_consumer c set position = p.position, ordinal = ? from queue_position p"
                        + " where name = ? and p.position = ? and p.stamp = ?::uuid"
                        + " and (c.position, c.ordinal) < (p.position, ?)",
                batch.ordinal(),
                name,
                batch.position(),
                batch.stamp(),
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
