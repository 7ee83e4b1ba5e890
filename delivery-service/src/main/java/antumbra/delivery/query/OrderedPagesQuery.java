package antumbra.delivery.query;

import antumbra.delivery.site.IndexedPages;
import antumbra.delivery.site.VisibleSite;
import antumbra.site.Column;
import antumbra.site.Page;
import antumbra.site.Site;
import antumbra.store.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Answers a query on a branch from each segment's ordered pages, with the same result as walking it. Filters and sorts that are no
 * column's are still asked about each page that the others let through.
 */
final class OrderedPagesQuery {
    /** One segment's pages, and each sort's index on them where there is one. */
    private record Source(OrderedPages ordered, List<@Nullable ColumnIndex<?>> sorts) {}

    private record Candidate(Source source, int rank) {
        Page page() {
            return source.ordered.page(rank);
        }
    }

    private final VisibleSite visible;
    private final IndexedPages site;
    private final @Nullable Page top;
    private final boolean deep;
    private final Criteria criteria;

    /** @param top null for the whole site */
    OrderedPagesQuery(VisibleSite visible, IndexedPages site, @Nullable Page top, boolean deep, Criteria criteria) {
        this.visible = visible;
        this.site = site;
        this.top = top;
        this.deep = deep;
        this.criteria = criteria;
    }

    Slice<Page> run() {
        Ranking<Candidate> all = new Ranking<>(this::compare, criteria.skip(), criteria.take());
        long total = 0;
        for (LeafReaderContext segment : site.segments()) {
            Slice<Candidate> best = bestIn(segment.reader());
            total += best.total();
            best.items().forEach(all::offer);
        }
        return new Slice<>(
                total, all.result().items().stream().map(Candidate::page).toList());
    }

    private Slice<Candidate> bestIn(LeafReader segment) {
        OrderedPages ordered = OrderedPages.of(site, segment);
        RankRange branch = top == null ? new RankRange(0, ordered.size()) : ordered.beneath(top, site);
        if (branch.from() == branch.to()) {
            return new Slice<>(0, List.of());
        }
        FixedBitSet ranks = new FixedBitSet(ordered.size());
        ranks.set(branch.from(), branch.to());
        List<Predicate<Page>> others = new ArrayList<>();
        if (top != null && !deep) {
            int level = top.level() + 1;
            others.add(page -> page.level() == level);
        }
        for (Predicate<Page> filter : criteria.filters()) {
            if (!(filter instanceof Column.Condition<?> condition && narrow(ranks, condition, ordered, segment))) {
                others.add(filter);
            }
        }
        List<@Nullable ColumnIndex<?>> sorts = new ArrayList<>();
        for (Comparator<Page> sort : criteria.sorts()) {
            sorts.add(sort instanceof Column.Order<?> order ? index(order.column(), ordered, segment) : null);
        }
        return best(new Source(ordered, sorts), ranks, segment.getLiveDocs(), others);
    }

    private <T> @Nullable ColumnIndex<T> index(Column<T> column, OrderedPages ordered, LeafReader segment) {
        Site source = column.source();
        return source == null || visible.showsTheSameAs(source) ? ColumnIndex.of(column, ordered, site, segment) : null;
    }

    /** False if the column has no index. */
    private <T> boolean narrow(
            FixedBitSet ranks, Column.Condition<T> condition, OrderedPages ordered, LeafReader segment) {
        ColumnIndex<T> index = index(condition.column(), ordered, segment);
        if (index != null) {
            ranks.and(index.passing(condition));
        }
        return index != null;
    }

    private Slice<Candidate> best(
            Source source, FixedBitSet ranks, @Nullable Bits live, List<Predicate<Page>> filters) {
        int wanted = (int) Math.min(Integer.MAX_VALUE, (long) criteria.skip() + criteria.take());
        Ranking<Candidate> ranking = new Ranking<>(this::compare, 0, criteria.take() == 0 ? 0 : wanted);
        BitSetIterator each = new BitSetIterator(ranks, 0);
        for (int rank = each.nextDoc(); rank != DocIdSetIterator.NO_MORE_DOCS; rank = each.nextDoc()) {
            boolean passes = source.ordered.isLive(rank, live);
            for (int i = 0; passes && i < filters.size(); i++) {
                passes = filters.get(i).test(source.ordered.page(rank));
            }
            if (passes) {
                ranking.offer(new Candidate(source, rank));
            }
        }
        return ranking.result();
    }

    @SuppressWarnings("unchecked")
    private int compare(Candidate one, Candidate other) {
        for (int i = 0; i < criteria.sorts().size(); i++) {
            Comparator<Page> sort = criteria.sorts().get(i);
            ColumnIndex<Object> index = (ColumnIndex<Object>) one.source.sorts.get(i);
            ColumnIndex<Object> otherIndex = (ColumnIndex<Object>) other.source.sorts.get(i);
            int sign = index == null || otherIndex == null
                    ? sort.compare(one.page(), other.page())
                    : index.compare(one.rank, otherIndex, other.rank, (Column.Order<Object>) sort);
            if (sign != 0) {
                return sign;
            }
        }
        return one.source.ordered.compare(one.rank, other.source.ordered, other.rank);
    }
}
