package antumbra.composition;

/** A collection whose order means nothing. */
public final class UnorderedBuilder<T> extends CollectionBuilder<T, UnorderedBuilder<T>> {
    UnorderedBuilder(Class<T> itemType) {
        super(itemType);
    }

    public UnorderedBuilder<T> add(Class<? extends T> type) {
        return addLast(type);
    }
}
