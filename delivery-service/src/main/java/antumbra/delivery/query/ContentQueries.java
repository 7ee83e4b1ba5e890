package antumbra.delivery.query;

import antumbra.composition.Composed;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.site.Visit;
import antumbra.site.Filter;
import antumbra.site.Page;
import antumbra.site.Selector;
import antumbra.site.Sort;
import antumbra.store.Slice;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a content query. Without a sort, and between equals, pages come in tree order, so every replica agrees. */
@Singleton
public final class ContentQueries {

    private final Composed<Selector> selectors;
    private final Composed<Filter> filters;
    private final Composed<Sort> sorts;

    ContentQueries(Composed<Selector> selectors, Composed<Filter> filters, Composed<Sort> sorts) {
        this.selectors = selectors;
        this.filters = filters;
        this.sorts = sorts;
    }

    public Slice<Page> run(QueryParameters query, Visit site) throws UnknownOption {
        return run(query, site, page -> true);
    }

    /** @param also a further condition */
    public Slice<Page> run(QueryParameters query, Visit site, Predicate<Page> also) throws UnknownOption {
        Selector.Selection selection = selection(query.first("fetch"), site);
        Predicate<Page> wanted = site.view()::serves;
        for (String option : query.options("filter")) {
            wanted = wanted.and(first("Filter", option, filters, filter -> filter.filter(option, site)));
        }
        Comparator<Page> order = Comparator.comparingInt(page -> 0);
        for (String option : query.options("sort")) {
            int colon = option.lastIndexOf(':');
            boolean ascending = option.startsWith("asc", colon + 1);
            Comparator<Page> next = first(
                    "Sort",
                    option,
                    sorts,
                    sort -> colon < 0 ? null : sort.order(option.substring(0, colon), ascending, site));
            order = order.thenComparing(next);
        }
        Ranking<Page> ranking = new Ranking<>(order, query.skip(), query.take());
        Predicate<Page> matches = wanted.and(also);
        selection.forEach(page -> {
            if (matches.test(page)) {
                ranking.offer(page);
            }
        });
        Slice<Page> result = ranking.result();
        query.checkPageLength(result.total());
        return result;
    }

    private Selector.Selection selection(@Nullable String fetch, Visit site) throws UnknownOption {
        if (fetch != null) {
            return first("Selector", fetch, selectors, selector -> selector.select(fetch, site));
        }
        UUID start = site.addresses().startItem();
        String culture = site.addresses().culture();
        Page root = start == null ? null : site.view().page(start, culture);
        return start != null && root == null
                ? visitor -> {}
                : visitor -> site.view().descendants(root, culture, visitor);
    }

    private static <H, R> R first(String kind, String option, Iterable<H> handlers, Function<H, @Nullable R> attempt)
            throws UnknownOption {
        for (H handler : handlers) {
            R result = attempt.apply(handler);
            if (result != null) {
                return result;
            }
        }
        throw new UnknownOption(kind, option);
    }
}
