package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The writing end of the queue. */
@API(status = API.Status.INTERNAL)
public final class InstructionQueue {
    /** Runs each piece of work in a transaction of its own. */
    @FunctionalInterface
    public interface Transactions {
        int run(Sql.Work<Integer> work) throws SQLException;
    }

    static final String CHANNEL = "antumbra_queue";

    private static final int PRUNE_BATCH = 1000;

    // From here the transaction holds the head row, so a frozen writer is ended sooner than usual.
    private static final String APPEND = """
            with head as (
                update queue_head set position = position + 1, digest = digest # ? returning position, digest
            ), stamped as (
                insert into queue_position (position, digest) select position, digest from head
            ), listed as (
                insert into queue_instruction (position, ordinal, kind, subject, event, details)
                select head.position, i.ordinal, i.kind, i.subject, i.event, i.details::jsonb
                from head, unnest(?::text[], ?::uuid[], ?::text[], ?::text[])
                    with ordinality as i (kind, subject, event, details, ordinal)
            )
            select position, pg_notify(?, ''), set_config('idle_in_transaction_session_timeout', '3s', true) from head
            """;

    private static final String PRUNE = """
            with oldest as (
                select position, committed_at from queue_position
                where position < (select position from queue_head) order by position limit ?
            ), expired as (
                select position from oldest where position < coalesce(
                    (select min(position) from oldest where committed_at > clock_timestamp() - interval '1 ms' * case
                        when position >= (select min(position) from queue_consumer) then ? else ? end),
                    9223372036854775807)
            ), instructions as (
                delete from queue_instruction where position <= (select max(position) from expired)
            )
            delete from queue_position where position <= (select max(position) from expired)
            """;

    private InstructionQueue() {}

    /**
     * Gives the caller's transaction the next position. Call it last: the head row stays locked until the transaction
     * ends, which is what keeps positions gapless and in commit order. A rollback gives the position back.
     *
     * @param digestChange the exclusive-or of the old and new fingerprints of everything that changed
     */
    public static long append(Connection transaction, List<Instruction> instructions, long digestChange)
            throws SQLException {
        if (transaction.getAutoCommit()) {
            throw new IllegalStateException("An instruction must commit with its change: begin a transaction first.");
        }
        return Sql.one(
                transaction,
                APPEND,
                row -> row.getLong(1),
                digestChange,
                column(instructions, instruction -> instruction.subject().kind()),
                column(instructions, instruction -> instruction.subject().id().toString()),
                column(instructions, Instruction::event),
                column(instructions, Instruction::details),
                CHANNEL);
    }

    /** The newest committed position. */
    public static long head(Connection connection) throws SQLException {
        return Sql.one(connection, "select position from queue_head", row -> row.getLong(1));
    }

    /**
     * Deletes positions older than the retention, oldest first and never the newest, in short transactions. What is
     * left is always an unbroken run, so a follower that still finds its own stamp has missed nothing.
     *
     * @return how many positions went
     */
    public static long prune(Transactions transactions, Duration retention) throws SQLException {
        return prune(transactions, retention, retention);
    }

    /** The same, but what a {@link QueueConsumer} has yet to read is kept for as long as {@code unread}. */
    public static long prune(Transactions transactions, Duration retention, Duration unread) throws SQLException {
        long longer = Math.max(retention.toMillis(), unread.toMillis());
        long total = 0;
        int pruned;
        do {
            pruned = transactions.run(
                    connection -> Sql.update(connection, PRUNE, PRUNE_BATCH, longer, retention.toMillis()));
            total += pruned;
        } while (pruned == PRUNE_BATCH);
        return total;
    }

    private static Object column(List<Instruction> instructions, Function<Instruction, String> field) {
        return instructions.stream().map(field).toArray(String[]::new);
    }
}
