package antumbra.site;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts by {@code createDate}, {@code updateDate}, {@code level}, {@code name} or {@code sortOrder}. */
public final class FieldSort implements Sort {
    private static final Map<String, Comparator<Page>> FIELDS = Map.of(
            "createdate", Comparator.comparing(page -> page.outline().createDate()),
            "updatedate", Comparator.comparing(page -> page.variant().updateDate()),
            "level", Comparator.comparingInt(Page::level),
            "name", Comparator.comparing(Page::name, String.CASE_INSENSITIVE_ORDER),
            "sortorder", Comparator.comparingInt(page -> page.outline().sortOrder()));

    @Override
    public @Nullable Comparator<Page> order(String field, boolean ascending, Site site) {
        Comparator<Page> order = FIELDS.get(field.toLowerCase(Locale.ROOT));
        return order == null || ascending ? order : order.reversed();
    }
}
