package antumbra.delivery.query;

import antumbra.content.Outline;
import antumbra.delivery.index.SegmentCache;
import antumbra.delivery.site.IndexedPages;
import antumbra.site.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** One segment's visible pages in one language, in tree order. A page's rank is its number in that order. */
final class OrderedPages implements SegmentCache.Part {
    private static final Outline[] NO_ANCESTORS = {};

    /** @param ancestors from the root down; only their ids and sort orders are kept up to date by the shape */
    @SuppressWarnings("ArrayRecordComponent")
    private record Place(int document, Page page, Outline[] ancestors) implements Comparable<Place> {
        @Override
        public int compareTo(Place other) {
            int sign = compareBranches(other);
            return sign != 0 ? sign : Integer.compare(ancestors.length, other.ancestors.length);
        }

        /** Zero if either lies beneath the other. */
        int compareBranches(Place other) {
            int shared = Math.min(ancestors.length, other.ancestors.length);
            int sign = 0;
            for (int depth = ancestors == other.ancestors ? shared : 0; sign == 0 && depth <= shared; depth++) {
                sign = Outline.SIBLING_ORDER.compare(step(depth), other.step(depth));
            }
            return sign;
        }

        private Outline step(int depth) {
            return depth < ancestors.length ? ancestors[depth] : page.outline();
        }
    }

    /** Differs for each ordering, and does not keep it in memory. */
    final Object numbering = new Object();

    private final Object shape;
    private final int deleted;
    private final Page[] pages;
    private final int[] documents;
    private final Outline[][] ancestors;

    private OrderedPages(IndexedPages site, LeafReader segment) {
        shape = site.shape();
        deleted = segment.numDeletedDocs();
        List<Place> places = places(site, segment);
        Collections.sort(places);
        pages = places.stream().map(Place::page).toArray(Page[]::new);
        documents = places.stream().mapToInt(Place::document).toArray();
        ancestors = places.stream().map(Place::ancestors).toArray(Outline[][]::new);
    }

    /** It may also hold pages that have been deleted since it was made. */
    static OrderedPages of(IndexedPages site, LeafReader segment) {
        return site.kept(
                segment,
                "ordered",
                ordered -> ordered.shape.equals(site.shape()) && ordered.deleted <= segment.numDeletedDocs(),
                () -> new OrderedPages(site, segment));
    }

    private static List<Place> places(IndexedPages site, LeafReader segment) {
        List<Place> places = new ArrayList<>();
        Map<UUID, Outline[]> byParent = new HashMap<>();
        IndexedPages.InSegment visible = site.in(segment);
        Bits live = segment.getLiveDocs();
        for (int document = 0; document < segment.maxDoc(); document++) {
            Page page = live == null || live.get(document) ? visible.page(document) : null;
            if (page != null) {
                places.add(new Place(
                        document,
                        page,
                        byParent.computeIfAbsent(page.outline().parentId(), parent -> path(site, parent))));
            }
        }
        return places;
    }

    private static Outline[] path(IndexedPages site, @Nullable UUID parent) {
        Outline[] path = parent == null ? NO_ANCESTORS : site.lineage(parent).toArray(Outline[]::new);
        Collections.reverse(Arrays.asList(path));
        return path;
    }

    int size() {
        return pages.length;
    }

    Page page(int rank) {
        return pages[rank];
    }

    boolean isLive(int rank, @Nullable Bits live) {
        return live == null || live.get(documents[rank]);
    }

    /** In tree order. */
    int compare(int rank, OrderedPages other, int otherRank) {
        return other == this ? Integer.compare(rank, otherRank) : place(rank).compareTo(other.place(otherRank));
    }

    /** The ranks of the page's descendants. */
    RankRange beneath(Page page, IndexedPages site) {
        Place top = new Place(-1, page, path(site, page.outline().parentId()));
        return RankRange.find(size(), rank -> {
            int sign = place(rank).compareBranches(top);
            return sign != 0 || ancestors[rank].length > top.ancestors.length ? sign : -1;
        });
    }

    private Place place(int rank) {
        return new Place(documents[rank], pages[rank], ancestors[rank]);
    }

    @Override
    public long bytes() {
        return 28L * pages.length;
    }
}
