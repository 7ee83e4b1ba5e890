package antumbra.composition;

import org.apiguardian.api.API;

/** A collection whose order the composers arrange. Adding a type that is already there moves it. */
@API(status = API.Status.STABLE)
public final class OrderedBuilder<T> extends CollectionBuilder<T, OrderedBuilder<T>> {
    OrderedBuilder(Class<T> itemType) {
        super(itemType);
    }

    public OrderedBuilder<T> append(Class<? extends T> type) {
        return addLast(type);
    }

    public OrderedBuilder<T> insert(int index, Class<? extends T> type) {
        return insertAt(index, type);
    }

    public OrderedBuilder<T> insertBefore(Class<? extends T> existing, Class<? extends T> type) {
        return insertAt(indexOf(existing), type);
    }

    public OrderedBuilder<T> insertAfter(Class<? extends T> existing, Class<? extends T> type) {
        return insertAt(indexOf(existing) + 1, type);
    }
}
