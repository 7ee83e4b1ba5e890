package antumbra.delivery.query;

import antumbra.store.Slice;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Counts candidates and keeps only those that can be on the page asked for. Ties stay in the order of arrival. */
public final class Ranking<T> {
    private record Arrival<T>(T item, long number) {}

    private final int skip;
    private final long kept;
    private final Comparator<T> byItem;
    private final Comparator<Arrival<T>> order;
    private final PriorityQueue<Arrival<T>> best;
    private long total;

    public Ranking(Comparator<T> order, int skip, int take) {
        this.skip = skip;
        kept = take == 0 ? 0 : (long) skip + take;
        byItem = order;
        this.order = (one, other) -> {
            int sign = order.compare(one.item, other.item);
            return sign != 0 ? sign : Long.compare(one.number, other.number);
        };
        best = new PriorityQueue<>(this.order.reversed());
    }

    public void offer(T item) {
        total++;
        if (best.size() < kept) {
            best.add(new Arrival<>(item, total));
        } else if (kept > 0 && byItem.compare(item, best.element().item) < 0) {
            best.remove();
            best.add(new Arrival<>(item, total));
        }
    }

    /** What a candidate must beat to be kept; null while there is room, or if none is kept. */
    public @Nullable T lastKept() {
        return kept > 0 && best.size() == kept ? best.element().item : null;
    }

    /** Counts a candidate that is known not to beat {@link #lastKept}. */
    public void passOver() {
        total++;
    }

    public Slice<T> result() {
        return new Slice<>(
                total, best.stream().sorted(order).skip(skip).map(Arrival::item).toList());
    }
}
