package antumbra.composition;

import org.apiguardian.api.API;

/** The composers contradict each other or name something impossible. It stops the start. */
@API(status = API.Status.STABLE)
public final class CompositionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CompositionException(String message) {
        super(message);
    }
}
