package antumbra.store;

import java.util.function.Consumer;
import org.apiguardian.api.API;

/** One editorial action: one transaction and one position, however many items it touches. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface Action<T> {
    /** Makes the change, or throws a {@link antumbra.model.Rejection} and so undoes all of it. */
    T apply(Edit edit);

    /** Whether it can touch any number of items, and so needs the longer time limits. */
    default boolean isBulk() {
        return false;
    }

    /** The same action, after a check that may refuse it. The check holds the tree lock. */
    default Action<T> precededBy(Consumer<Edit> check) {
        Action<T> checked = edit -> {
            edit.lockTree();
            check.accept(edit);
            return apply(edit);
        };
        return isBulk() ? bulk(checked) : checked;
    }

    /** The same action, and then a check that may undo it. The check holds every lock that the action took. */
    default Action<T> followedBy(Consumer<Edit> check) {
        Action<T> checked = edit -> {
            T result = apply(edit);
            check.accept(edit);
            return result;
        };
        return isBulk() ? bulk(checked) : checked;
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
