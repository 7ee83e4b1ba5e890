package antumbra.site;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The columns that every page has. */
final class Fields {
    static final Column<Instant> CREATE_DATE =
            of("createDate", page -> page.outline().createDate());
    static final Column<Instant> UPDATE_DATE =
            of("updateDate", page -> page.variant().updateDate());
    static final Column<Integer> LEVEL = of("level", Page::level);
    static final Column<Integer> SORT_ORDER =
            of("sortOrder", page -> page.outline().sortOrder());
    static final Column<String> NAME =
            new Column<>("name", page -> List.of(page.name()), String.CASE_INSENSITIVE_ORDER, null);
    static final Column<String> CONTENT_TYPE =
            new Column<>("contentType", page -> List.of(page.type().alias()), String.CASE_INSENSITIVE_ORDER, null);

    private Fields() {}

    private static <T extends Comparable<T>> Column<T> of(String name, Function<Page, T> value) {
        return new Column<>(name, page -> List.of(value.apply(page)), Comparator.<T>naturalOrder(), null);
    }
}
