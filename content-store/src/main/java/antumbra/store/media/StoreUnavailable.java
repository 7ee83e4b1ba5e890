package antumbra.store.media;

import antumbra.model.ProblemCode;
import antumbra.model.Unavailable;
import antumbra.queue.Failures;
import java.io.IOException;
import org.apiguardian.api.API;

/** A file system did not do what it was asked. Trying again can help. */
@API(status = API.Status.INTERNAL)
public final class StoreUnavailable extends Unavailable {
    private static final long serialVersionUID = 1;

    public StoreUnavailable(String store, IOException cause) {
        super(
                ProblemCode.STORE_UNAVAILABLE,
                "The " + store + " store is unavailable: " + Failures.describe(cause),
                cause);
    }
}
