package antumbra.backoffice.access;

import antumbra.backoffice.http.Receipt;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Caller;
import antumbra.store.Committed;
import antumbra.store.Editorial;
import antumbra.store.Places;
import antumbra.store.Reading;
import antumbra.store.documents.Copy;
import antumbra.store.schema.SchemaChange;
import jakarta.inject.Singleton;
import java.util.UUID;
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

    private final Places copies = new Places(MAX_COPIES);
    private final Places actions = new Places(MAX_ACTIONS);
    private final Editorial editorial;
    private final SignedIn signedIn;

    CallersStore(Editorial editorial, SignedIn signedIn) {
        this.editorial = editorial;
        this.signedIn = signedIn;
    }

    public <T> Committed<T> perform(Action<T> action) {
        Supplier<Committed<T>> performing =
                () -> actions.run(() -> editorial.performFor(signedIn.caller(), null, action));
        return action instanceof Copy ? copies.run(performing) : performing.get();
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

    public Caller caller() {
        return signedIn.caller();
    }

    /** For a reading: an action checks for itself. Refuses a document outside the caller's branch; null stands for the root. */
    public void requireInBranch(String field, @Nullable UUID id) {
        Caller caller = caller();
        if (caller.branch() != null) {
            read(reading -> {
                caller.requireInBranch(reading, field, id);
                return true;
            });
        }
    }
}
