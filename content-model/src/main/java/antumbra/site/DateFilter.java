package antumbra.site;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** {@code createDate} or {@code updateDate}, an operator and a date. A date that cannot be read matches nothing. */
@API(status = API.Status.STABLE)
public final class DateFilter implements Filter {
    @Override
    public @Nullable Predicate<Page> filter(String option, Site site) {
        Comparison created = Comparison.parse(Options.after("createDate", option));
        if (created != null) {
            return compare(created, Fields.CREATE_DATE);
        }
        Comparison updated = Comparison.parse(Options.after("updateDate", option));
        return updated == null ? null : compare(updated, Fields.UPDATE_DATE);
    }

    private static Predicate<Page> compare(Comparison comparison, Column<Instant> date) {
        Instant operand = comparison.instant();
        return new Column.Condition<>(
                date,
                operand == null ? List.of() : List.of(value -> comparison.place(value.compareTo(operand))),
                false);
    }
}
