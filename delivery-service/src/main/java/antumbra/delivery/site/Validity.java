package antumbra.delivery.site;

import antumbra.delivery.state.SiteState;
import java.util.List;
import java.util.function.Predicate;

/** Tells whether an answer still holds in a state. It keeps no state in memory, and any thread may ask. */
public final class Validity {
    private final int[] stripes;
    private final List<Predicate<SiteState>> all;
    private final List<Predicate<SiteState>> outsideStripes;

    /** The public digest at which it was last found to hold, so that a quiet site checks nothing. */
    private volatile long trueAt;

    /** The sum of the stripes at which it was last found to hold. */
    private volatile long sum;

    Validity(
            SiteState state, int[] stripes, List<Predicate<SiteState>> all, List<Predicate<SiteState>> outsideStripes) {
        this.stripes = stripes;
        this.all = all;
        this.outsideStripes = List.copyOf(outsideStripes);
        trueAt = state.publicDigest();
        sum = state.sumOfStripes(stripes);
    }

    public boolean holdsIn(SiteState state) {
        if (trueAt == state.publicDigest()) {
            return true;
        }
        long now = state.sumOfStripes(stripes);
        if (!allHold(now == sum ? outsideStripes : all, state)) {
            return false;
        }
        sum = now;
        trueAt = state.publicDigest();
        return true;
    }

    public int checkCount() {
        return all.size();
    }

    private static boolean allHold(List<Predicate<SiteState>> checks, SiteState state) {
        for (int i = 0; i < checks.size(); i++) {
            if (!checks.get(i).test(state)) {
                return false;
            }
        }
        return true;
    }
}
