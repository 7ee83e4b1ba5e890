package antumbra.store;

/** Another action has changed what this one read without a lock. It is rolled back. */
final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overtaken() {
        super(
                "A page above was moved, renamed, published, unpublished or protected at the same moment.",
                null,
                false,
                false);
    }
}
