package antumbra.site;

import antumbra.editors.PropertyEditors;
import antumbra.editors.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code alias:a,b}, {@code alias:!a,b}, or an alias with {@code >}, {@code >:}, {@code <} or {@code <:} and a value. */
public final class PropertyFilter implements Filter {
    private static final Pattern FIELD = Pattern.compile("[^:<>]+");

    private final PropertyEditors editors;

    public PropertyFilter(PropertyEditors editors) {
        this.editors = editors;
    }

    @Override
    public @Nullable Predicate<Page> filter(String option, Site site) {
        Matcher field = FIELD.matcher(option);
        Comparison comparison = field.lookingAt() ? Comparison.parse(option.substring(field.end())) : null;
        PropertyScalars scalars = comparison == null ? null : PropertyScalars.of(field.group(), site, editors);
        if (comparison == null || scalars == null) {
            return null;
        }
        Map<String, Set<Scalar>> operands = new HashMap<>();
        BiPredicate<List<Scalar>, String> matches = (values, operand) -> {
            Set<Scalar> readings = operands.computeIfAbsent(operand, PropertyFilter::readings);
            return values.stream()
                    .anyMatch(value -> readings.stream()
                            .anyMatch(reading ->
                                    reading.kind() == value.kind() && comparison.accepts(value.compareTo(reading))));
        };
        Predicate<List<Scalar>> passes = comparison.operator().equals(":")
                ? Options.anyOf(comparison.operand(), matches)
                : values -> matches.test(values, comparison.operand());
        return page -> passes.test(scalars.of(page));
    }

    /** The operand as each kind that it can be read as, since one alias can be a number in one type and text in another. */
    private static Set<Scalar> readings(String operand) {
        return Stream.of(Scalar.Kind.values())
                .map(kind -> kind.parse(kind == Scalar.Kind.DATE ? Comparison.withPlus(operand) : operand))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }
}
