package antumbra.site;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Something to filter and sort pages by. A replica keeps an index of it, so a {@link Filter} or {@link Sort} that answers
 * with one of its conditions or orders does not cost a visit to every page.
 *
 * @param name stands for the function: two columns with one name give the same values. Take it from the schema or from
 *     code, never from a request
 * @param values must follow from the page's own values and the schema alone
 * @param source what the values are read through; null if the {@link Page} holds them. Only the site that the filter or
 *     sort was given is indexed
 */
@API(status = API.Status.STABLE)
public record Column<T>(
        String name,
        Function<Page, List<T>> values,
        Comparator<? super T> order,
        @Nullable Site source) {
    /** A stretch of the column's order. */
    @FunctionalInterface
    public interface Span<T> {
        /** Negative for a value before it, zero for one in it, and positive for one after it. */
        int place(T value);
    }

    /** True of a page with any value in any span; if negated, of all others. */
    public record Condition<T>(Column<T> column, List<Span<T>> spans, boolean negated) implements Predicate<Page> {
        @Override
        public boolean test(Page page) {
            for (T value : column.values.apply(page)) {
                for (Span<T> span : spans) {
                    if (span.place(value) == 0) {
                        return !negated;
                    }
                }
            }
            return negated;
        }
    }

    /** By each page's first value, for one query. Pages without any come last in either direction. */
    public static final class Order<T> implements Comparator<Page> {
        private static final int MAX_REMEMBERED = 10_000;

        private final Column<T> column;
        private final boolean ascending;
        private final Map<UUID, Optional<T>> read = new HashMap<>();

        public Order(Column<T> column, boolean ascending) {
            this.column = column;
            this.ascending = ascending;
        }

        public Column<T> column() {
            return column;
        }

        public boolean ascending() {
            return ascending;
        }

        @Override
        public int compare(Page one, Page other) {
            return compareValues(first(one), first(other));
        }

        public int compareValues(@Nullable T one, @Nullable T other) {
            if (one == null || other == null) {
                return Boolean.compare(one == null, other == null);
            }
            return ascending ? column.order.compare(one, other) : column.order.compare(other, one);
        }

        private @Nullable T first(Page page) {
            if (column.source == null) {
                return readFirst(page);
            }
            if (read.size() == MAX_REMEMBERED) {
                read.clear();
            }
            return read.computeIfAbsent(page.id(), id -> Optional.ofNullable(readFirst(page)))
                    .orElse(null);
        }

        private @Nullable T readFirst(Page page) {
            List<T> values = column.values.apply(page);
            return values.isEmpty() ? null : values.get(0);
        }
    }
}
