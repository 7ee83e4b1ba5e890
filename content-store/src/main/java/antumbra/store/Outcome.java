package antumbra.store;

/** What storing an item did. */
public enum Outcome {
    CREATED,
    CHANGED,
    UNCHANGED
}
