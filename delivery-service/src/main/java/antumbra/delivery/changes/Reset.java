package antumbra.delivery.changes;

import antumbra.model.Json;
import antumbra.store.changes.SurrogateKeys;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** Why a client cannot be told what changed, and must start over. */
enum Reset {
    TOO_OLD,
    TOO_LARGE,
    RESTORED,
    UNKNOWN_POSITION;

    Event at(long position) {
        ObjectNode data = Json.object()
                .put("position", position)
                .put("reason", name().toLowerCase(Locale.ROOT).replace('_', '-'));
        data.putArray("purge").add(SurrogateKeys.ALL);
        return Event.of("reset", position, data);
    }
}
