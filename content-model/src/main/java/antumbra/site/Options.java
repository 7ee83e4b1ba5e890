package antumbra.site;

import antumbra.model.Rejection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reading an option of the form {@code name:argument}. */
final class Options {
    private static final int MAX_VALUES = 200;

    private Options() {}

    /** What follows the name, in any letter case; null if the option begins otherwise. */
    static @Nullable String after(String name, String option) {
        return option.regionMatches(true, 0, name, 0, name.length()) ? option.substring(name.length()) : null;
    }

    /** For {@code a,b}, true where any value's spans hold a value of the column; for {@code !a,b}, where none's do. */
    static <T> Predicate<Page> anyOf(String list, Column<T> column, Function<String, Stream<Column.Span<T>>> spans) {
        return new Column.Condition<>(
                column, values(list).stream().flatMap(spans).toList(), list.startsWith("!"));
    }

    /** The same for what no column can tell. */
    static Predicate<Page> anyOf(String list, BiPredicate<Page, String> matches) {
        boolean negated = list.startsWith("!");
        List<String> values = values(list);
        return page -> {
            for (String value : values) {
                if (matches.test(page, value)) {
                    return !negated;
                }
            }
            return negated;
        };
    }

    /** In lower case. */
    private static List<String> values(String list) {
        List<String> values = Stream.of(
                        list.substring(list.startsWith("!") ? 1 : 0).split(","))
                .map(value -> value.strip().toLowerCase(Locale.ROOT))
                .filter(value -> !value.isEmpty())
                .toList();
        if (values.size() > MAX_VALUES) {
            throw Rejection.invalid("filter", "a filter can list at most " + MAX_VALUES + " values.");
        }
        return values;
    }
}
