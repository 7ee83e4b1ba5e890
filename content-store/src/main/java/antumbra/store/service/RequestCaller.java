package antumbra.store.service;

import antumbra.store.Caller;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A bean that knows who is signed in. Only the backoffice has one. */
@API(status = API.Status.INTERNAL)
public interface RequestCaller {
    /** Null outside a signed-in request. For a change, it refuses a caller who can only read. */
    @Nullable
    Caller current(boolean forChange);
}
