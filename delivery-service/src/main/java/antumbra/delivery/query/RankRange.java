package antumbra.delivery.query;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The numbers from one up to, but without, another. */
record RankRange(int from, int to) {
    /** @param place negative for the numbers before the stretch, zero for those in it, and positive after */
    static RankRange find(int count, IntUnaryOperator place) {
        return new RankRange(
                first(count, at -> place.applyAsInt(at) >= 0), first(count, at -> place.applyAsInt(at) > 0));
    }

    private static int first(int count, IntPredicate reached) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
