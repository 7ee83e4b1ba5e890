package antumbra.store;

import antumbra.editors.PropertyEditors;
import antumbra.editors.ValueChecks;
import antumbra.queue.Sql;
import antumbra.schema.Schema;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A transaction's access to the store. */
@API(status = API.Status.INTERNAL)
public class Reading {
    private final org.hibernate.Session session;
    final Services services;
    private @Nullable Schema schema;

    Reading(org.hibernate.Session session, Services services) {
        this.session = session;
        this.services = services;
    }

    public Schema schema() {
        if (schema == null) {
            schema = sql(services.schemas()::current);
        }
        return schema;
    }

    public PropertyEditors editors() {
        return services.editors();
    }

    public ValueChecks checks() {
        return new ValueChecks(schema(), editors());
    }

    /** Runs plain SQL, after writing out what the entities hold. */
    public <T> T sql(Sql.Work<T> work) {
        session.flush();
        return session.doReturningWork(work::run);
    }

    public <T> List<T> list(String sql, Sql.Row<T> reader, @Nullable Object... parameters) {
        return sql(connection -> Sql.list(connection, sql, reader, parameters));
    }

    /** Call it before so many bytes of JSON are read or written; see {@link Room}. */
    public void makeRoom(long bytes) {
        session.doWork(connection -> services.room().make(bytes, connection));
    }

    /** Writes out and forgets the loaded entities, so that a bulk action's memory stays bounded. */
    public void release() {
        session.flush();
        session.clear();
        services.room().free();
    }

    /** The next {@link #schema()} asks the database again. */
    public void forgetSchema() {
        schema = null;
    }
}
