package antumbra.queue;

import org.apiguardian.api.API;

/**
 * Says that an item changed. It carries no values: a follower reads the item's current rows.
 *
 * @param details a JSON object with what an outside listener needs once the rows are gone
 */
@API(status = API.Status.INTERNAL)
public record Instruction(Subject subject, String event, String details) {
    public Instruction(Subject subject, String event) {
        this(subject, event, "{}");
    }
}
