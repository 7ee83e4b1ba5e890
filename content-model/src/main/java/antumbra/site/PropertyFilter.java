package antumbra.site;

import antumbra.editors.PropertyEditors;
import antumbra.editors.Scalar;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** {@code alias:a,b}, {@code alias:!a,b}, or an alias with {@code >}, {@code >:}, {@code <} or {@code <:} and a value. */
@API(status = API.Status.STABLE)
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
        Function<String, Stream<Column.Span<Scalar>>> spans = operand -> scalars.eachKind()
                .map(kind -> kind.parse(kind == Scalar.Kind.DATE ? Comparison.withPlus(operand) : operand))
                .filter(Objects::nonNull)
                .map(reading -> span(comparison, reading));
        return comparison.operator().equals(":")
                ? Options.anyOf(comparison.operand(), scalars.column(), spans)
                : new Column.Condition<>(
                        scalars.column(), spans.apply(comparison.operand()).toList(), false);
    }

    /** A value of another kind never passes. */
    private static Column.Span<Scalar> span(Comparison comparison, Scalar operand) {
        return value ->
                value.kind() == operand.kind() ? comparison.place(value.compareTo(operand)) : value.compareTo(operand);
    }
}
