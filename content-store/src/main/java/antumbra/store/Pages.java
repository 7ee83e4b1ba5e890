package antumbra.store;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Cuts a long list into pages, so that no statement or session grows with the site. */
@API(status = API.Status.INTERNAL)
public final class Pages {
    private Pages() {}

    public static <T> List<List<T>> of(List<T> all, int size) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
