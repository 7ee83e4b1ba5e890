package antumbra.delivery.changes;

import antumbra.delivery.replica.View;
import antumbra.queue.Connections;
import antumbra.queue.Cursor;
import antumbra.queue.QueueEntry;
import antumbra.queue.QueueSnapshot;
import antumbra.queue.Sql;
import antumbra.queue.Standing;
import antumbra.store.changes.Change;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the queue up to what the replica shows. One thread calls it; any may ask for the {@link #timeline}. */
final class HistoryReader {
    private static final int PAGE = 1000;

    private final Connections database;
    private final Predicate<String> serves;
    private final int positions;
    private @Nullable Cursor seen;
    private @Nullable UUID generation;
    private volatile Timeline timeline = Timeline.UNREAD;

    /** @param serves whether pages of a type may be served */
    HistoryReader(Connections database, Predicate<String> serves, int positions) {
        this.database = database;
        this.serves = serves;
        this.positions = positions;
    }

    Timeline timeline() {
        return timeline;
    }

    /**
     * Notes where the replica is, without the database. False if it has rebuilt, in which case only {@link #read} can
     * tell whether its history is still the same.
     */
    boolean follows(View view) {
        if (generation != null && !generation.equals(view.generation())) {
            return false;
        }
        seen = view.cursor();
        generation = view.generation();
        return true;
    }

    /** False if the view is not of the database's history, or no longer or not yet within it. */
    boolean read(View view) throws SQLException {
        long began = System.nanoTime();
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, view.cursor())) {
            if (snapshot.standing() != Standing.CURRENT && snapshot.standing() != Standing.BEHIND) {
                return false;
            }
            Connection connection = snapshot.connection();
            Bounds bounds = Sql.one(
                    connection,
                    "select min(position), pg_is_in_recovery() from queue_position",
                    row -> new Bounds(row.getLong(1), row.getBoolean(2)));
            History held = timeline.history();
            Timeline.Restore restore = timeline.restore();
            Cursor before = seen;
            if (before != null && !follows(view) && !leadsTo(connection, before, view.cursor())) {
                restore = new Timeline.Restore(before.position(), began);
                held = null;
            }
            long earliest = Math.max(0, Math.max(bounds.oldest() - 1, view.position() - positions));
            History history = extend(
                    connection, held == null || held.end() < earliest ? History.at(earliest) : held, view.position());
            seen = view.cursor();
            generation = view.generation();
            timeline = new Timeline(history, snapshot.head().position(), bounds.standby(), began, restore);
            return true;
        }
    }

    private record Bounds(long oldest, boolean standby) {}

    /** A position that was pruned is not held against it: a client that is there is too old in any case. */
    private static boolean leadsTo(Connection connection, Cursor from, Cursor to) throws SQLException {
        return from.origin().equals(to.origin())
                && from.position() <= to.position()
                && Sql.list(
                                connection,
                                "select true from queue_position where position = ? and stamp <> ?",
                                row -> true,
                                from.position(),
                                from.stamp())
                        .isEmpty();
    }

    private History extend(Connection connection, History held, long end) throws SQLException {
        History history = held;
        PublicAction action = null;
        long position = held.end();
        int ordinal = QueueEntry.LAST;
        boolean more = position < end;
        while (more) {
            List<QueueEntry> page = QueueEntry.after(connection, position, ordinal, PAGE);
            more = page.size() == PAGE;
            for (QueueEntry entry : page) {
                if (entry.position() > end) {
                    more = false;
                    break;
                }
                if (action == null || action.position() != entry.position()) {
                    history = with(history, action);
                    action = new PublicAction(entry.position(), entry.committedAt(), serves);
                }
                action.add(new Change(entry));
                position = entry.position();
                ordinal = action.isTooLarge() ? QueueEntry.LAST : entry.ordinal();
            }
        }
        return with(history, action).upTo(end, positions);
    }

    private static History with(History history, @Nullable PublicAction action) {
        Event event = action == null ? null : action.event();
        return event == null ? history : history.with(event);
    }
}
