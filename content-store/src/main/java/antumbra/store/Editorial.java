package antumbra.store;

import antumbra.cluster.WakeUps;
import antumbra.editors.PropertyEditors;
import antumbra.election.Term;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import antumbra.routing.UrlSegmentProvider;
import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs actions and readings, each in a time-limited transaction of its own. */
@Singleton
@jakarta.enterprise.context.control.ActivateRequestContext
@API(status = API.Status.INTERNAL)
public class Editorial {
    private static final int MAX_ATTEMPTS = 10;
    private static final Duration ACTION_LIMIT = Duration.ofSeconds(60);
    private static final Duration BULK_READING_LIMIT = Duration.ofHours(2);
    private static final Duration BULK_ACTION_LIMIT = Duration.ofMinutes(30);

    private final org.hibernate.Session session;
    private final Services services;
    private final WakeUps wakeUps;

    Editorial(
            org.hibernate.Session session,
            PropertyEditors editors,
            UrlSegmentProvider segments,
            Notifications notifications,
            WakeUps wakeUps,
            Room room,
            Clock clock,
            @All List<DocumentAttachments> attachments) {
        this.wakeUps = wakeUps;
        this.session = session;
        services = new Services(new SchemaCache(), editors, segments, notifications, room, clock, attachments);
    }

    /** When this returns, the change and its instructions are committed. The action is applied again, in a new transaction, if the address of a page above those that it changes was changed meanwhile. */
    public <T> Committed<T> perform(String actor, Action<T> action) {
        return perform(actor, null, action);
    }

    /**
     * Performs the action only if the leader's term is still running when it commits.
     *
     * @throws antumbra.election.Deposed if it is not
     */
    public <T> Committed<T> perform(String actor, @Nullable Term term, Action<T> action) {
        return performFor(Caller.trusted(actor), term, action);
    }

    /** The same for a caller who may not do everything. The action checks that under its own locks. */
    public <T> Committed<T> performFor(Caller caller, @Nullable Term term, Action<T> action) {
        for (int attempt = 1; ; attempt++) {
            Edit edit = new Edit(session, services, caller);
            try {
                return attempt(edit, term, action);
            } catch (Overtaken overtaken) {
                // An import's last step gathers its report as it goes, so it cannot be applied twice.
                if (attempt == MAX_ATTEMPTS || edit.isImport()) {
                    throw new Rejection(
                            ProblemCode.CHANGED_MEANWHILE,
                            null,
                            overtaken.getMessage() + " Nothing was changed; try again.");
                }
            }
        }
    }

    private <T> Committed<T> attempt(Edit edit, @Nullable Term term, Action<T> action) {
        Committed<T> committed = QuarkusTransaction.requiringNew()
                .timeout(seconds(action))
                .call(() -> {
                    T result = apply(action, edit);
                    if (term != null) {
                        edit.lastly((connection, position) -> term.fence(connection));
                    }
                    return new Committed<>(edit.finish(), result);
                });
        // Behind a pooler, no notification tells this node's own readers.
        wakeUps.wake();
        Notifications notifications = services.notifications();
        edit.events(committed.position())
                .forEach(term == null ? notifications::after : notifications::afterInBackground);
        return committed;
    }

    /** Runs the action and rolls it back: a dry run that cannot differ from the real one. */
    public <T> T rehearse(String actor, Action<T> action) {
        QuarkusTransaction.begin(QuarkusTransaction.beginOptions().timeout(seconds(action)));
        try {
            T result = apply(action, new Edit(session, services, Caller.trusted(actor)));
            session.flush();
            return result;
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    /** Reads from one snapshot of the database. */
    public <T> T read(Function<Reading, T> query) {
        return read(ACTION_LIMIT, TimeLimits.READ, query);
    }

    /** The same for a reading of the whole site, whose results may go to a slow client. */
    public <T> T readInBulk(Function<Reading, T> query) {
        return read(BULK_READING_LIMIT, new TimeLimits(TimeLimits.BULK.statement(), Duration.ofMinutes(2)), query);
    }

    private <T> T read(Duration whole, TimeLimits limits, Function<Reading, T> query) {
        return QuarkusTransaction.requiringNew()
                .timeout((int) whole.toSeconds())
                .call(() -> {
                    session.doWork(connection -> {
                        limits.apply(connection);
                        Sql.update(connection, "set transaction isolation level repeatable read, read only");
                    });
                    return query.apply(new Reading(session, services));
                });
    }

    private <T> T apply(Action<T> action, Edit edit) {
        session.doWork((action.isBulk() ? TimeLimits.BULK : TimeLimits.WRITE)::apply);
        session.doWork(services.room()::allowTimeIfNeeded);
        return action.apply(edit);
    }

    private static int seconds(Action<?> action) {
        return (int) (action.isBulk() ? BULK_ACTION_LIMIT : ACTION_LIMIT).toSeconds();
    }
}
