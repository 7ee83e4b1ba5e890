package antumbra.store.changes;

/** The names that tie a response to the changes that outdate it. */
public final class SurrogateKeys {
    /** On every response. */
    public static final String ALL = "all";

    private SurrogateKeys() {}
}
