package antumbra.composition;

/** The composers contradict each other or name something impossible. It stops the start. */
public final class CompositionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CompositionException(String message) {
        super(message);
    }
}
