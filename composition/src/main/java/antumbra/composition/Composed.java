package antumbra.composition;

import java.util.Iterator;
import java.util.List;
import org.apiguardian.api.API;

/** A finished collection: exactly the configured types, in order, frozen. Inject it as {@code Composed<ItemType>}. */
@API(status = API.Status.STABLE)
public final class Composed<T> implements Iterable<T> {
    private final List<T> items;

    private Composed(List<? extends T> items) {
        this.items = List.copyOf(items);
    }

    /** For testing a class that has a collection injected. */
    public static <T> Composed<T> of(List<? extends T> items) {
        return new Composed<>(items);
    }

    public List<T> list() {
        return items;
    }

    @Override
    public Iterator<T> iterator() {
        return items.iterator();
    }
}
