package antumbra.store;

/** One editorial action: one transaction and one position, however many items it touches. */
@FunctionalInterface
public interface Action<T> {
    /** Makes the change, or throws a {@link antumbra.model.Rejection} and so undoes all of it. */
    T apply(Edit edit);

    /** Whether it can touch any number of items, and so needs the longer time limits. */
    default boolean isBulk() {
        return false;
    }

    /** The same action, under the longer time limits. */
    static <T> Action<T> bulk(Action<T> action) {
        return new Action<>() {
            @Override
            public T apply(Edit edit) {
                return action.apply(edit);
            }

            @Override
            public boolean isBulk() {
                return true;
            }
        };
    }
}
