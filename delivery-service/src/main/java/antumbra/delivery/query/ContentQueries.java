package antumbra.delivery.query;

import antumbra.composition.Composed;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.site.IndexedPages;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.VisibleSite;
import antumbra.site.Branch;
import antumbra.site.Filter;
import antumbra.site.Page;
import antumbra.site.Selector;
import antumbra.site.Sort;
import antumbra.store.Slice;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a content query. Without a sort, and between equals, pages come in tree order, so every replica agrees. */
@Singleton
public final class ContentQueries {

    private record WholeSite(SiteView site, String culture) implements Selector.Selection {
        @Override
        public void forEach(Consumer<Page> visitor) {
            site.descendants(null, culture, visitor);
        }
    }

    /** How many pages of large branches have been visited since the site took a shape. */
    private record Walked(Object shape, AtomicLong pages) {}

    private final Composed<Selector> selectors;
    private final Composed<Filter> filters;
    private final Composed<Sort> sorts;
    private final Counter indexed;
    private volatile Walked walked = new Walked(new Object(), new AtomicLong());

    ContentQueries(
            Composed<Selector> selectors, Composed<Filter> filters, Composed<Sort> sorts, MeterRegistry registry) {
        indexed = registry.counter("antumbra.delivery.indexed.queries");
        this.selectors = selectors;
        this.filters = filters;
        this.sorts = sorts;
    }

    public Slice<Page> run(QueryParameters query, VisibleSite site) throws UnknownOption {
        return run(query, site, List.of());
    }

    /** @param also a further condition */
    public Slice<Page> run(QueryParameters query, VisibleSite site, Predicate<Page> also) throws UnknownOption {
        return run(query, site, List.of(also));
    }

    private Slice<Page> run(QueryParameters query, VisibleSite site, List<Predicate<Page>> also) throws UnknownOption {
        Selector.Selection selection = selection(query.first("fetch"), site);
        List<Predicate<Page>> wanted = new ArrayList<>();
        if (!site.view().servesEveryPage()) {
            wanted.add(site.view()::serves);
        }
        for (String option : query.options("filter")) {
            wanted.add(first("Filter", option, filters, filter -> filter.filter(option, site)));
        }
        wanted.addAll(also);
        List<Comparator<Page>> order = new ArrayList<>();
        for (String option : query.options("sort")) {
            int colon = option.lastIndexOf(':');
            boolean ascending = option.startsWith("asc", colon + 1);
            order.add(first(
                    "Sort",
                    option,
                    sorts,
                    sort -> colon < 0 ? null : sort.order(option.substring(0, colon), ascending, site)));
        }
        Slice<Page> result = run(selection, new Criteria(wanted, order, query.skip(), query.take()), site);
        query.checkPageLength(result.total());
        return result;
    }

    /** Ordering the segments' pages costs about a walk of the whole site, so it waits until walks have cost that much. */
    private Slice<Page> run(Selector.Selection selection, Criteria criteria, VisibleSite site) {
        SiteView view = site.view();
        Branch branch = selection instanceof Branch asked && site.showsTheSameAs(asked.site()) ? asked : null;
        Page top = branch == null ? null : branch.top();
        boolean deep = branch == null || branch.deep();
        if (!(branch != null || selection instanceof WholeSite) || !view.isLarge(top, deep)) {
            return criteria.walk(selection, visited -> {});
        }
        IndexedPages pages = view.indexed(top == null ? site.addresses().culture() : top.culture());
        Walked known = walked;
        if (!known.shape().equals(pages.shape())) {
            known = new Walked(pages.shape(), new AtomicLong());
            walked = known;
        }
        if (known.pages().get() < pages.documentCount()) {
            return criteria.walk(selection, known.pages()::addAndGet);
        }
        view.dependOnBranch(top, deep);
        indexed.increment();
        return new OrderedPagesQuery(site, pages, top, deep, criteria).run();
    }

    private Selector.Selection selection(@Nullable String fetch, VisibleSite site) throws UnknownOption {
        if (fetch != null) {
            return first("Selector", fetch, selectors, selector -> selector.select(fetch, site));
        }
        UUID start = site.addresses().startItem();
        String culture = site.addresses().culture();
        Page root = start == null ? null : site.view().page(start, culture);
        if (start == null) {
            return new WholeSite(site.view(), culture);
        }
        return root == null ? visitor -> {} : new Branch(site, root, true);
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
