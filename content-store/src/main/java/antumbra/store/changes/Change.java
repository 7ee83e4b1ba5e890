package antumbra.store.changes;

import antumbra.model.Json;
import antumbra.queue.QueueEntry;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;

/** One instruction, as an outside listener sees it. It needs no row, so it still holds once the item is gone. */
public final class Change {
    private final QueueEntry entry;
    private final JsonNode details;

    public Change(QueueEntry entry) {
        this.entry = entry;
        details = Json.read(entry.instruction().details(), JsonNode.class);
    }

    public QueueEntry entry() {
        return entry;
    }

    /** An {@link ItemKind#key}, or one that only a newer version knows. */
    public String kind() {
        return entry.instruction().subject().kind();
    }

    public boolean is(ItemKind kind) {
        return kind.key().equals(kind());
    }

    public UUID id() {
        return entry.instruction().subject().id();
    }

    public String event() {
        return entry.instruction().event();
    }

    /** As the action recorded them, with names and paths that may never have been public. */
    public JsonNode details() {
        return details;
    }

    /** The surrogate keys of the responses that it can outdate. */
    public List<String> purge() {
        return is(ItemKind.DRAFT) ? List.of() : List.of(SurrogateKeys.ALL);
    }

    /** Everything about it, for listeners that the administrator chose. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("position", entry.position())
                .put("kind", kind())
                .put("id", id().toString())
                .put("event", event());
        if (details instanceof ObjectNode known) {
            json.setAll(known);
        }
        purge().forEach(json.putArray("purge")::add);
        return json;
    }
}
