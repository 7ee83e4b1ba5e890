package antumbra.composition;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The types that one collection will hold, each at most once.
 *
 * @param <B> the kind of builder, so that calls chain
 */
@API(status = API.Status.STABLE)
public abstract sealed class CollectionBuilder<T, B extends CollectionBuilder<T, B>>
        permits OrderedBuilder, WeightedBuilder, UnorderedBuilder {
    private final Class<T> itemType;
    private final List<Class<? extends T>> types = new ArrayList<>();
    private boolean perUse;
    private boolean frozen;

    CollectionBuilder(Class<T> itemType) {
        this.itemType = itemType;
    }

    public boolean has(Class<? extends T> type) {
        return types.contains(type);
    }

    /** The type in the collection that has that simple name. It names a built-in one that is not in the API's jars. */
    public Class<? extends T> named(String simpleName) {
        List<Class<? extends T>> found = types.stream()
                .filter(type -> type.getSimpleName().equals(simpleName))
                .toList();
        if (found.size() != 1) {
            throw new CompositionException(
                    "The collection of " + itemType.getName() + " holds " + found.size() + " types called " + simpleName
                            + ". It holds " + types.stream().map(Class::getName).toList() + ".");
        }
        return found.get(0);
    }

    /** Does nothing if the type is not there. */
    public B remove(Class<? extends T> type) {
        return edit(() -> types.remove(type));
    }

    /** Puts the replacement in the place of a type that must be there. */
    public B replace(Class<? extends T> type, Class<? extends T> replacement) {
        return edit(() -> {
            int index = indexOf(type);
            if (!type.equals(replacement)) {
                types.set(index, replacement);
                dropOthers(index);
            }
        });
    }

    public B clear() {
        return edit(types::clear);
    }

    /** Makes each injection a new collection, with new instances of its dependent-scoped items. */
    public B perUse() {
        return edit(() -> perUse = true);
    }

    /** Inserts before what is now at the index. A type that is already there moves. */
    final B insertAt(int index, Class<? extends T> type) {
        return edit(() -> {
            if (index < 0 || index > types.size()) {
                throw new CompositionException("The collection of " + itemType.getName() + " has no index " + index
                        + "; it holds " + types.size() + " types.");
            }
            types.add(index, type);
            dropOthers(index);
        });
    }

    final B addLast(Class<? extends T> type) {
        return insertAt(types.size(), type);
    }

    final int indexOf(Class<? extends T> type) {
        if (!has(type)) {
            throw new CompositionException("The collection of " + itemType.getName() + " does not hold "
                    + type.getName() + ". Does this composer need @ComposeAfter?");
        }
        return types.indexOf(type);
    }

    private void dropOthers(int kept) {
        Class<?> type = types.get(kept);
        types.subList(kept + 1, types.size()).remove(type);
        types.subList(0, kept).remove(type);
    }

    @SuppressWarnings("unchecked")
    final B edit(Runnable change) {
        if (frozen) {
            throw new CompositionException("The collection of " + itemType.getName()
                    + " is frozen: only a composer can edit it, while it composes.");
        }
        change.run();
        return (B) this;
    }

    final void freeze() {
        frozen = true;
    }

    final boolean isPerUse() {
        return perUse;
    }

    /** In the collection's final order. */
    List<Class<? extends T>> types() {
        return List.copyOf(types);
    }
}
