package antumbra.store.changes;

import antumbra.model.Json;
import antumbra.queue.QueueEntry;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** One instruction, as an outside listener sees it. It needs no row, so it still holds once the item is gone. */
@API(status = API.Status.INTERNAL)
public final class Change {
    private static final List<String> EVERYTHING = List.of(SurrogateKeys.ALL);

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

    /** The surrogate keys of the responses that it can outdate; none if the public can see no difference. */
    public List<String> purge() {
        List<String> own = Stream.of(ItemKind.values())
                .filter(this::is)
                .findFirst()
                .map(this::keys)
                .orElse(EVERYTHING);
        return own.isEmpty() || own.equals(EVERYTHING)
                ? own
                : Stream.concat(own.stream(), Stream.of(SurrogateKeys.ANY)).toList();
    }

    private List<String> keys(ItemKind kind) {
        return switch (kind) {
            case DRAFT, PREVIEW_KEY -> List.of();
            case LANGUAGE, DATA_TYPE, CONTENT_TYPE, DOMAIN -> List.of(SurrogateKeys.SCHEMA);
            // An earlier version recorded no keys, and too little to work them out.
            case DOCUMENT, REDIRECT ->
                details.path("purge").isArray()
                        ? details.path("purge")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList()
                        : EVERYTHING;
            case DICTIONARY_ITEM -> List.of(SurrogateKeys.DICTIONARY);
            case MEDIA -> takesAPagesPath() ? EVERYTHING : List.of(SurrogateKeys.item(id()), SurrogateKeys.MEDIA);
            case SITE_FILE -> List.of(SurrogateKeys.item(id()), SurrogateKeys.FILES);
            case WEBSITE -> List.of(SurrogateKeys.WEBSITE);
            // It can close any route to a crawler, that of media too.
            case CRAWLER_POLICY -> EVERYTHING;
        };
    }

    /** Beneath the media prefix, a path without a dot is the website's for as long as no file has it. */
    private boolean takesAPagesPath() {
        return details.path("path").isTextual()
                && !details.path("path").asText().contains(".");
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
