package antumbra.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Something that the request needs is busy or away. Nothing has changed, and trying again can help. */
@API(status = API.Status.STABLE)
public class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ProblemCode code;

    /** @param code one of a 503 */
    public Unavailable(ProblemCode code, String message, @Nullable Throwable cause) {
        super(message, cause, true, cause != null);
        this.code = code;
    }

    public final ProblemCode code() {
        return code;
    }
}
