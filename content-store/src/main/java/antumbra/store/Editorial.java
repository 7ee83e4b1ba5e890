package antumbra.store;

import antumbra.editors.PropertyEditors;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;

/** Runs actions and readings, each in a time-limited transaction of its own. */
@Singleton
public class Editorial {
    private static final Duration ACTION_LIMIT = Duration.ofSeconds(30);
    private static final Duration BULK_ACTION_LIMIT = Duration.ofMinutes(30);

    private final SchemaCache schemas = new SchemaCache();
    private final PropertyEditors editors;
    private final org.hibernate.Session session;

    Editorial(org.hibernate.Session session, PropertyEditors editors) {
        this.editors = editors;
        this.session = session;
    }

    /** When this returns, the change and its instructions are committed. */
    public <T> Committed<T> perform(String actor, Action<T> action) {
        return QuarkusTransaction.requiringNew().timeout(seconds(action)).call(() -> {
            Edit edit = begin(actor, action);
            T result = action.apply(edit);
            return new Committed<>(edit.finish(), result);
        });
    }

    /** Runs the action and rolls it back: a dry run that cannot differ from the real one. */
    @jakarta.enterprise.context.control.ActivateRequestContext
    public <T> T rehearse(String actor, Action<T> action) {
        QuarkusTransaction.begin(QuarkusTransaction.beginOptions().timeout(seconds(action)));
        try {
            T result = action.apply(begin(actor, action));
            session.flush();
            return result;
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    /** Reads from one snapshot of the database. */
    public <T> T read(Function<Reading, T> query) {
        return QuarkusTransaction.requiringNew().call(() -> {
            session.doWork(connection -> {
                TimeLimits.READ.apply(connection);
                Sql.update(connection, "set transaction isolation level repeatable read, read only");
            });
            return query.apply(new Reading(session, schemas, editors));
        });
    }

    private Edit begin(String actor, Action<?> action) {
        session.doWork((action.isBulk() ? TimeLimits.BULK : TimeLimits.WRITE)::apply);
        return new Edit(session, schemas, editors, actor);
    }

    private static int seconds(Action<?> action) {
        return (int) (action.isBulk() ? BULK_ACTION_LIMIT : ACTION_LIMIT).toSeconds();
    }
}
