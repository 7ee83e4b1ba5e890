package antumbra.site;

import antumbra.model.Rejection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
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

    /** For {@code a,b}, true where any value matches; for {@code !a,b}, where none does. Values are lower-cased. */
    static <T> Predicate<T> anyOf(String list, BiPredicate<T, String> matches) {
        boolean negated = list.startsWith("!");
        List<String> values = Stream.of(list.substring(negated ? 1 : 0).split(","))
                .map(value -> value.strip().toLowerCase(Locale.ROOT))
                .filter(value -> !value.isEmpty())
                .toList();
        if (values.size() > MAX_VALUES) {
            throw Rejection.invalid("filter", "a filter can list at most " + MAX_VALUES + " values.");
        }
        return subject -> {
            for (String value : values) {
                if (matches.test(subject, value)) {
                    return !negated;
                }
            }
            return negated;
        };
    }
}
