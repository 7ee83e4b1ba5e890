package antumbra.delivery.query;

import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.Page;
import antumbra.delivery.site.Site;
import antumbra.model.Rejection;
import antumbra.store.Slice;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a content query. Without a sort, and between equals, pages come in tree order, so every replica agrees. */
@Singleton
public final class ContentQueries {
    private static final int MAX_OPTIONS = 20;

    private final Iterable<Selector> selectors = List.of(new TreeSelector());
    private final Iterable<Filter> filters = List.of(new ContentTypeFilter(), new NameFilter(), new DateFilter());
    private final Iterable<Sort> sorts = List.of(new FieldSort());

    public Slice<Page> run(QueryParameters query, Site site, Addresses addresses) throws UnknownOption {
        Selector.Selection selection = selection(query.first("fetch"), site, addresses);
        Predicate<Page> wanted = page -> true;
        for (String option : options(query, "filter")) {
            wanted = wanted.and(first("Filter", option, filters, filter -> filter.filter(option, site)));
        }
        Comparator<Page> order = Comparator.comparingInt(page -> 0);
        for (String option : options(query, "sort")) {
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
        Predicate<Page> matches = wanted;
        selection.forEach(page -> {
            if (matches.test(page)) {
                ranking.offer(page);
            }
        });
        Slice<Page> result = ranking.result();
        query.checkPageLength(result.total());
        return result;
    }

    private Selector.Selection selection(@Nullable String fetch, Site site, Addresses addresses) throws UnknownOption {
        if (fetch != null) {
            return first("Selector", fetch, selectors, selector -> selector.select(fetch, site, addresses));
        }
        UUID start = addresses.startItem();
        Page root = start == null ? null : site.page(start, addresses.culture());
        return start != null && root == null
                ? visitor -> {}
                : visitor -> site.descendants(root, addresses.culture(), visitor);
    }

    private static List<String> options(QueryParameters query, String name) {
        if (query.all(name).size() > MAX_OPTIONS) {
            throw Rejection.invalid(name, "a query can have at most " + MAX_OPTIONS + " of these.");
        }
        return query.all(name);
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
