package antumbra.store;

import org.apiguardian.api.API;

/** What storing an item did. */
@API(status = API.Status.INTERNAL)
public enum Outcome {
    CREATED,
    CHANGED,
    UNCHANGED
}
