package antumbra.delivery.query;

import antumbra.store.Slice;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Counts candidates and keeps only those that can be on the page asked for. Ties stay in the order of arrival. */
public final class Ranking<T> {
    private record Arrival<T>(T item, long number) {}

    private final int skip;
    private final long kept;
    private final Comparator<Arrival<T>> order;
    private final PriorityQueue<Arrival<T>> best;
    private long total;

    public Ranking(Comparator<T> order, int skip, int take) {
        this.skip = skip;
        kept = take == 0 ? 0 : (long) skip + take;
        this.order = Comparator.<Arrival<T>, T>comparing(Arrival::item, order).thenComparingLong(Arrival::number);
        best = new PriorityQueue<>(this.order.reversed());
    }

    public void offer(T item) {
        Arrival<T> arrival = new Arrival<>(item, total++);
        if (best.size() < kept) {
            best.add(arrival);
        } else if (kept > 0 && order.compare(arrival, best.element()) < 0) {
            best.remove();
            best.add(arrival);
        }
    }

    public Slice<T> result() {
        return new Slice<>(
                total, best.stream().sorted(order).skip(skip).map(Arrival::item).toList());
    }
}
