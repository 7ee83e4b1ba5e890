package antumbra.transfer;

import antumbra.store.Outcome;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** What an import did to the items of one kind. */
@API(status = API.Status.INTERNAL)
public record Tally(int created, int changed, int unchanged) {
    static final Tally NONE = new Tally(0, 0, 0);

    Tally plus(List<Outcome> outcomes) {
        return new Tally(
                created + Collections.frequency(outcomes, Outcome.CREATED),
                changed + Collections.frequency(outcomes, Outcome.CHANGED),
                unchanged + Collections.frequency(outcomes, Outcome.UNCHANGED));
    }
}
