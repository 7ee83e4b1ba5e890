package antumbra.delivery.query;

import antumbra.site.Page;
import antumbra.site.Selector;
import antumbra.store.Slice;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/** What a query asks of the pages that it starts from. */
record Criteria(List<Predicate<Page>> filters, List<Comparator<Page>> sorts, int skip, int take) {
    /** Visits every page. */
    Slice<Page> walk(Selector.Selection selection, LongConsumer visited) {
        Predicate<Page> wanted = filters.stream().reduce(page -> true, Predicate::and);
        Ranking<Page> ranking = new Ranking<>(
                sorts.stream().reduce(Comparator.comparingInt(page -> 0), Comparator::thenComparing), skip, take);
        long[] count = {0};
        selection.forEach(page -> {
            count[0]++;
            if (wanted.test(page)) {
                ranking.offer(page);
            }
        });
        visited.accept(count[0]);
        return ranking.result();
    }
}
