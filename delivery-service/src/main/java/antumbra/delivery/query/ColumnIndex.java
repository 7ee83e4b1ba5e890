package antumbra.delivery.query;

import antumbra.delivery.index.SegmentCache;
import antumbra.delivery.site.IndexedPages;
import antumbra.editors.Scalar;
import antumbra.site.Column;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One column's values in one segment, in order, and the pages that hold each. A value's ordinal is its place in that order. */
final class ColumnIndex<T> {
    private static final int NONE = -1;

    /** A column that takes more for each page, such as one of long texts, is read page by page instead. */
    private static final int MAX_BYTES_A_PAGE = 250;

    /** The holders of a value that one page in so many has are kept as bits. */
    private static final int COMMON = 32;

    /** Whether it is small enough is not known before it has been tried. */
    private record Attempt<T>(
            Object numbering, int deleted, @Nullable ColumnIndex<T> index) implements SegmentCache.Part {
        @Override
        public long bytes() {
            return index == null ? 0 : index.bytes;
        }
    }

    private static final class Holders {
        int[] ranks = new int[1];
        int count;
        int ordinal;
    }

    private final List<T> values;
    private final int[] firstOrdinals;
    private final int[] starts;
    private final int[] ranks;
    private final @Nullable FixedBitSet[] common;
    private final long bytes;

    private ColumnIndex(SortedMap<T, Holders> byValue, @Nullable Holders[] firsts, long bytes) {
        this.bytes = bytes;
        values = List.copyOf(byValue.keySet());
        starts = new int[values.size() + 1];
        ranks = new int
                [byValue.values().stream().mapToInt(holders -> holders.count).sum()];
        common = new FixedBitSet[values.size()];
        int ordinal = 0;
        for (Holders holders : byValue.values()) {
            holders.ordinal = ordinal;
            System.arraycopy(holders.ranks, 0, ranks, starts[ordinal], holders.count);
            starts[ordinal + 1] = starts[ordinal] + holders.count;
            if (holders.count > COMMON + firsts.length / COMMON) {
                FixedBitSet bits = new FixedBitSet(firsts.length);
                addHolders(ordinal, bits);
                common[ordinal] = bits;
            }
            ordinal++;
        }
        firstOrdinals = Stream.of(firsts)
                .mapToInt(holders -> holders == null ? NONE : holders.ordinal)
                .toArray();
    }

    /** Null if it would be too large. */
    static <T> @Nullable ColumnIndex<T> of(
            Column<T> column, OrderedPages ordered, IndexedPages site, LeafReader segment) {
        return site.<Attempt<T>>kept(
                        segment,
                        "column " + column.name(),
                        kept -> kept.numbering.equals(ordered.numbering) && kept.deleted <= segment.numDeletedDocs(),
                        () -> new Attempt<>(
                                ordered.numbering,
                                segment.numDeletedDocs(),
                                read(column, ordered, segment, site.room(segment))))
                .index();
    }

    private static <T> @Nullable ColumnIndex<T> read(
            Column<T> column, OrderedPages ordered, LeafReader segment, long room) {
        SortedMap<T, Holders> byValue = new TreeMap<>(column.order());
        @Nullable Holders[] firsts = new Holders[ordered.size()];
        long bytes = 4L * ordered.size();
        for (int rank = 0; rank < ordered.size(); rank++) {
            // A deleted page's values are no longer in the view.
            for (T value : ordered.isLive(rank, segment.getLiveDocs())
                    ? column.values().apply(ordered.page(rank))
                    : List.<T>of()) {
                Holders holders = byValue.computeIfAbsent(value, first -> new Holders());
                bytes += holders.count == 0 ? bytes(value) : 4;
                holders.ranks = ArrayUtil.grow(holders.ranks, holders.count + 1);
                holders.ranks[holders.count++] = rank;
                firsts[rank] = firsts[rank] == null ? holders : firsts[rank];
            }
            if (bytes > Math.min(room, MAX_BYTES_A_PAGE * (ordered.size() + 100L))) {
                return null;
            }
        }
        return new ColumnIndex<>(byValue, firsts, bytes);
    }

    private static long bytes(Object value) {
        return 80L
                + (value instanceof Scalar scalar ? scalar.text() : value instanceof String text ? text : "").length();
    }

    /** The ranks that pass. */
    FixedBitSet passing(Column.Condition<T> condition) {
        FixedBitSet passing = new FixedBitSet(firstOrdinals.length);
        for (Column.Span<T> span : condition.spans()) {
            RankRange ordinals = RankRange.find(values.size(), ordinal -> span.place(values.get(ordinal)));
            for (int ordinal = ordinals.from(); ordinal < ordinals.to(); ordinal++) {
                FixedBitSet bits = common[ordinal];
                if (bits == null) {
                    addHolders(ordinal, passing);
                } else {
                    passing.or(bits);
                }
            }
        }
        if (condition.negated()) {
            passing.flip(0, firstOrdinals.length);
        }
        return passing;
    }

    private void addHolders(int ordinal, FixedBitSet bits) {
        for (int i = starts[ordinal]; i < starts[ordinal + 1]; i++) {
            bits.set(ranks[i]);
        }
    }

    /** Compares a page here with one here or in another segment, as the order would. */
    int compare(int rank, ColumnIndex<T> other, int otherRank, Column.Order<T> order) {
        int one = firstOrdinals[rank];
        int another = other.firstOrdinals[otherRank];
        if (other == this && one != NONE && another != NONE) {
            return order.ascending() ? one - another : another - one;
        }
        return order.compareValues(
                one == NONE ? null : values.get(one), another == NONE ? null : other.values.get(another));
    }
}
