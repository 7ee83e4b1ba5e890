package antumbra.editors;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An editor could not deliver one value. That value becomes null, and the rest of the answer stands. */
@API(status = API.Status.STABLE)
public abstract class DeliveryFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected DeliveryFailure(String message, @Nullable Throwable cause) {
        super(message, cause, true, false);
    }

    /** Makes it known, since it goes no further. */
    protected abstract void report();
}
