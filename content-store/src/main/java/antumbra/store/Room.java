package antumbra.store;

import antumbra.editors.ContentLimits;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import io.quarkus.arc.Arc;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.apiguardian.api.API;

/**
 * The memory that one request has for the largest JSON that it handles. All requests share half of the heap. It is kept
 * until the answer has been sent; outside a request, until the action or reading ends.
 */
@RequestScoped
@API(status = API.Status.INTERNAL)
public class Room {
    /** So much needs no room. */
    public static final int SMALL_BYTES = 16 << 10;

    private static final int SLOW_BYTES = 1 << 20;
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final MemoryBudget BUDGET = new MemoryBudget(HEAP / 2);
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final TimeLimits SLOW = new TimeLimits(TimeLimits.BULK.statement(), Duration.ofSeconds(30));

    private long held;
    private long largest;

    /** The room of the running request, action or reading. */
    public static Room current() {
        return Arc.container().instance(Room.class).get();
    }

    /**
     * Waits until so many bytes of JSON can be read, changed and written.
     *
     * @throws NoRoom if that takes too long
     */
    public void make(long bytes) {
        if (tryMake(bytes)) {
            return;
        }
        long before = held;
        held = 0;
        try {
            if (!BUDGET.grow(before, share(bytes), PATIENCE)) {
                throw new NoRoom();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new NoRoom();
        }
        held = share(bytes);
    }

    /** The same within a transaction, whose time limits it lifts for the wait and for the work. */
    public void make(long bytes, Connection transaction) throws SQLException {
        if (bytes > SLOW_BYTES || !tryMake(bytes)) {
            allowTime(transaction);
            make(bytes);
        }
    }

    /** For a transaction that begins after a large request has been read. */
    void allowTimeIfNeeded(Connection transaction) throws SQLException {
        if (largest > SLOW_BYTES) {
            allowTime(transaction);
        }
    }

    @PreDestroy
    void free() {
        if (held > 0) {
            BUDGET.giveBack(held);
            held = 0;
        }
    }

    private boolean tryMake(long bytes) {
        if (bytes > HEAP / 5) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE,
                    null,
                    "This content is too large for the node's memory: it holds "
                            + ContentLimits.excess(bytes, (int) (HEAP / 5 >> 20)) + ". Give the node a larger heap.");
        }
        largest = Math.max(largest, bytes);
        if (bytes <= SMALL_BYTES || share(bytes) <= held) {
            return true;
        }
        boolean made = BUDGET.tryGrow(held, share(bytes));
        held = made ? share(bytes) : held;
        return made;
    }

    /** Texts are held several times over. A tree of tiny values is far larger than its JSON, but their number is limited. */
    private static long share(long bytes) {
        return BUDGET.shareFor(8 * bytes + Math.min(64 * bytes, 96 << 20));
    }

    private static void allowTime(Connection transaction) throws SQLException {
        // A bulk transaction keeps its own limits.
        if (Sql.one(
                transaction,
                "select extract(epoch from current_setting('statement_timeout')::interval) < ?",
                row -> row.getBoolean(1),
                SLOW.statement().toSeconds())) {
            SLOW.apply(transaction);
        }
    }
}
