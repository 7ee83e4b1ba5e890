package antumbra.backoffice.access;

import antumbra.backoffice.http.Receipt;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Committed;
import antumbra.store.Editorial;
import antumbra.store.Reading;
import antumbra.store.Territory;
import antumbra.store.documents.Copy;
import antumbra.store.schema.SchemaChange;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ServiceUnavailableException;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The store, as the current request's caller uses it. */
@Singleton
public final class CallersStore {
    /** Fewer than the pool has connections, so that actions which wait for a lock starve no read, heartbeat or lease. */
    private static final int MAX_ACTIONS = 12;

    /** A copy waits for no lock, so nothing else keeps long ones from taking every place. */
    private static final int MAX_COPIES = 4;

    private final Semaphore copies = new Semaphore(MAX_COPIES, true);
    private final Semaphore actions = new Semaphore(MAX_ACTIONS, true);
    private final Editorial editorial;
    private final Caller caller;

    CallersStore(Editorial editorial, Caller caller) {
        this.editorial = editorial;
        this.caller = caller;
    }

    public <T> Committed<T> perform(Action<T> action) {
        Supplier<Committed<T>> performing = () -> among(actions, () -> editorial.perform(caller.name(), action));
        return action instanceof Copy ? among(copies, performing) : performing.get();
    }

    private static <T> T among(Semaphore places, Supplier<T> work) {
        try {
            if (!places.tryAcquire(2, TimeUnit.SECONDS)) {
                throw new ServiceUnavailableException("Too many changes are waiting. Nothing was changed; try again.");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }

    /** Performs an action on one document, and answers with its position and the document's new ETag. */
    public RestResponse<Receipt> change(Action<Long> action) {
        Committed<Long> committed = perform(action);
        return RestResponse.ResponseBuilder.ok(new Receipt(committed.position()))
                .tag(committed.result().toString())
                .build();
    }

    /** Makes edits to the schema as one action. */
    public <T> Committed<T> changeSchema(Function<SchemaChange, T> edits) {
        return perform(Action.bulk(edit -> {
            SchemaChange change = new SchemaChange(edit);
            T result = edits.apply(change);
            change.store();
            return result;
        }));
    }

    public <T> T read(Function<Reading, T> query) {
        return editorial.read(query);
    }

    public Schema schema() {
        return read(Reading::schema);
    }

    public Territory territory() {
        return caller.territory();
    }

    /** Refuses a document outside the caller's branch; null stands for the root. */
    public void requireInBranch(String field, @Nullable UUID id) {
        Territory territory = territory();
        if (territory.top() != null) {
            read(reading -> {
                territory.require(reading, field, id);
                return true;
            });
        }
    }
}
