package antumbra.queue;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * An instruction with its place in the queue.
 *
 * @param ordinal its place among the instructions of one action, from 1
 * @param stamp the position's, which tells it from the same number after a restore
 */
@API(status = API.Status.INTERNAL)
public record QueueEntry(long position, int ordinal, UUID stamp, Instant committedAt, Instruction instruction) {
    /** As an ordinal, stands for the end of its position. */
    public static final int LAST = Integer.MAX_VALUE;

    private static final String AFTER = """
            select i.position, i.ordinal, p.stamp, p.committed_at, i.kind, i.subject, i.event, i.details::text
            from (
                select * from queue_instruction where (position, ordinal) > (?, ?) order by position, ordinal limit ?
            ) i join queue_position p using (position) order by i.position, i.ordinal
            """;

    /** The entries after that place, in order. The limit can fall inside a position. */
    public static List<QueueEntry> after(Connection connection, long position, int ordinal, int limit)
            throws SQLException {
        return Sql.list(
                connection,
                AFTER,
                row -> new QueueEntry(
                        row.getLong(1),
                        row.getInt(2),
                        row.getObject(3, UUID.class),
                        requireNonNull(Sql.instant(row, "committed_at")),
                        new Instruction(
                                new Subject(row.getString(5), row.getObject(6, UUID.class)),
                                row.getString(7),
                                row.getString(8))),
                position,
                ordinal,
                limit);
    }
}
