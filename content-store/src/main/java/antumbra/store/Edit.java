package antumbra.store;

import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.queue.InstructionQueue;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.routing.UrlSegmentProvider;
import antumbra.store.events.ContentChanging;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One action's transaction. It gathers the instructions that will commit with the change. */
@API(status = API.Status.INTERNAL)
public final class Edit extends Reading {
    /** Work that needs to know the position. It must take no lock that another action could hold. */
    @FunctionalInterface
    public interface LastStep {
        void run(Connection connection, long position) throws SQLException;
    }

    private static final long TREE_LOCK = 0x616e74756d627261L;

    private final Caller caller;
    private final Instant now;
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<LastStep> lastSteps = new ArrayList<>();
    private final List<LongFunction<Object>> events = new ArrayList<>();
    private final List<Instruction> audited = new ArrayList<>();
    private final Set<Subject> changed = new HashSet<>();
    private @Nullable UUID origin;
    private boolean holdsTree;
    private @Nullable Consumer<String> warnings;
    private int settled;
    private int gathered;
    private long digestChange;
    private long keptAliveAt = System.nanoTime();

    Edit(org.hibernate.Session session, Services services, Caller caller) {
        super(session, services);
        this.caller = caller;
        now = services.clock().instant().truncatedTo(ChronoUnit.MICROS);
    }

    /** Who is acting. */
    public String actor() {
        return caller.name();
    }

    public Caller caller() {
        return caller;
    }

    /**
     * Refuses a document outside the caller's branch. Call it once the action holds its locks. Without the tree lock a
     * page above can still be moved, so the check is then made again when no other action can commit.
     *
     * @param id null for the root of the tree
     */
    public void requireInBranch(String field, @Nullable UUID id) {
        caller.requireInBranch(this, field, id);
        if (caller.branch() != null && !holdsTree) {
            lastly((connection, position) -> caller.requireInBranch(this, field, id));
        }
    }

    public Instant now() {
        return now;
    }

    /**
     * Comes first in every action that changes the tree's shape or the schema, or locks more than one document. Such
     * actions then run one at a time, so two moves cannot form a cycle and no two actions can deadlock.
     */
    public void lockTree() {
        if (!holdsTree) {
            list("select pg_advisory_xact_lock(?)", row -> true, TREE_LOCK);
            holdsTree = true;
            forgetSchema();
        }
    }

    /** As {@link #lockTree}, but returns false rather than wait. */
    public boolean tryLockTree() {
        if (!holdsTree
                && list("select pg_try_advisory_xact_lock(?)", row -> row.getBoolean(1), TREE_LOCK)
                        .get(0)) {
            lockTree();
        }
        return holdsTree;
    }

    public void update(String sql, @Nullable Object... parameters) {
        sql(connection -> Sql.update(connection, sql, parameters));
    }

    /** Tells the replicas to read an item again. The item's row must be locked by this transaction. */
    public void instruct(Instruction instruction) {
        instructions.add(instruction);
        audit(instruction);
    }

    /** As {@link #instruct}, for an item that changed only as a consequence, and so is left out of the audit trail. */
    public void refresh(Subject subject) {
        refresh(subject, "{}");
    }

    /** @param details as in an {@link Instruction} */
    public void refresh(Subject subject, String details) {
        instructions.add(new Instruction(subject, "refreshed", details));
    }

    /** The id of this database's queue. */
    public UUID origin() {
        if (origin == null) {
            origin = list("select origin from queue_head", row -> row.getObject(1, UUID.class))
                    .get(0);
        }
        return origin;
    }

    /** Records in the audit trail something that replicas need not hear of. */
    public void audit(Instruction entry) {
        audited.add(entry);
    }

    /** Makes this an import, which stores what is past a limit, and says so: an archive must open whole. */
    public void warnOfLimits(Consumer<String> warning) {
        warnings = warning;
    }

    boolean isImport() {
        return warnings != null;
    }

    /** Refuses the action, unless it is an import. */
    public void pastLimit(@Nullable String field, String message) {
        if (warnings == null) {
            throw new Rejection(Rejection.Reason.TOO_LARGE, field, message);
        }
        warnings.accept(message);
    }

    /** Works out the fingerprints of the items named so far, so that this is not left to do under a later lock. */
    public void settle() {
        List<Instruction> fresh = instructions.subList(settled, instructions.size());
        digestChange ^= sql(connection -> Fingerprints.refresh(connection, fresh));
        settled = instructions.size();
    }

    public void lastly(LastStep step) {
        lastSteps.add(step);
    }

    /** Unless the premise still holds at the action's position, the action is rolled back and applied again. */
    public void requireAtCommit(LongPredicate premise) {
        lastly((connection, position) -> {
            if (!premise.test(position)) {
                throw new Overtaken();
            }
        });
    }

    /** Whether this action has changed the item so far. */
    public boolean changes(Subject item) {
        for (; gathered < instructions.size(); gathered++) {
            changed.add(instructions.get(gathered).subject());
        }
        return changed.contains(item);
    }

    /** Has what belongs to documents removed, now that they are deleted. */
    public void documentsDeleted(Set<UUID> ids) {
        services.attachments().forEach(kind -> kind.remove(this, ids));
    }

    public UrlSegmentProvider segments() {
        return services.segments();
    }

    /** Lets observers veto a change, in which case this throws their messages as a rejection. */
    public void propose(ContentChanging change) {
        keepAlive();
        services.notifications().before(change);
    }

    /** Call it between steps that send no SQL: the database ends a transaction that seems idle. */
    public void keepAlive() {
        if (System.nanoTime() - keptAliveAt > TimeUnit.SECONDS.toNanos(1)) {
            list("select 1", row -> true);
            keptAliveAt = System.nanoTime();
        }
    }

    /** Raises an event once the action has committed. */
    public void afterCommit(LongFunction<Object> eventAtPosition) {
        events.add(eventAtPosition);
    }

    Stream<Object> events(long position) {
        return events.stream().map(event -> event.apply(position));
    }

    /** Takes the position, after everything else is written. An action that changed nothing gets the current head. */
    long finish() {
        settle();
        return sql(connection -> {
            AuditEntry.write(connection, now, actor(), audited);
            long position = instructions.isEmpty()
                    ? InstructionQueue.head(connection)
                    : InstructionQueue.append(connection, instructions, digestChange);
            for (LastStep step : lastSteps) {
                step.run(connection, position);
            }
            return position;
        });
    }
}
