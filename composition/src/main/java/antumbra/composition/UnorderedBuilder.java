package antumbra.composition;

import org.apiguardian.api.API;

/** A collection whose order means nothing. */
@API(status = API.Status.STABLE)
public final class UnorderedBuilder<T> extends CollectionBuilder<T, UnorderedBuilder<T>> {
    UnorderedBuilder(Class<T> itemType) {
        super(itemType);
    }

    public UnorderedBuilder<T> add(Class<? extends T> type) {
        return addLast(type);
    }
}
