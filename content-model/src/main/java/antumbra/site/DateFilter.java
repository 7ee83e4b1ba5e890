package antumbra.site;

import java.time.Instant;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code createDate} or {@code updateDate}, an operator and a date. A date that cannot be read matches nothing. */
public final class DateFilter implements Filter {
    @Override
    public @Nullable Predicate<Page> filter(String option, Site site) {
        Comparison created = Comparison.parse(Options.after("createDate", option));
        if (created != null) {
            return compare(created, page -> page.outline().createDate());
        }
        Comparison updated = Comparison.parse(Options.after("updateDate", option));
        return updated == null ? null : compare(updated, page -> page.variant().updateDate());
    }

    private static Predicate<Page> compare(Comparison comparison, Function<Page, Instant> date) {
        Instant operand = comparison.instant();
        return page -> operand != null && comparison.accepts(date.apply(page).compareTo(operand));
    }
}
