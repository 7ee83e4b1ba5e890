package antumbra.delivery.changes;

import antumbra.model.Json;
import antumbra.store.changes.Change;
import antumbra.store.changes.SurrogateKeys;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What anybody may know of one action. Fields are copied one by one, so a detail added later stays private. */
final class PublicAction {
    /** An import's page. Beyond it, its own half-done work would count as what was public before. */
    static final int MAX_ITEMS = 500;

    private static final int MAX_KEYS = 2000;
    private static final int MAX_BYTES = 512 << 10;

    private final long position;
    private final Instant committedAt;
    private final Predicate<String> serves;
    private final ArrayNode changes = Json.array();
    private final Set<String> purge = new TreeSet<>();
    private int items;
    private int imported;

    /** @param serves whether pages of a type may be served */
    PublicAction(long position, Instant committedAt, Predicate<String> serves) {
        this.position = position;
        this.committedAt = committedAt;
        this.serves = serves;
    }

    long position() {
        return position;
    }

    void add(Change change) {
        if (change.is(ItemKind.DOCUMENT) && change.event().equals("imported")) {
            imported++;
        }
        List<String> keys = isTooLarge() ? List.of() : change.purge();
        if (keys.isEmpty()) {
            return;
        }
        items++;
        purge.addAll(keys);
        String type = change.details().path("contentType").asText();
        if (!change.is(ItemKind.DOCUMENT) || !serves.test(type)) {
            return;
        }
        ArrayNode cultures = Json.array();
        for (JsonNode address : change.details().path("cultures")) {
            boolean was = address.path("wasPublic").asBoolean();
            boolean is = address.path("isPublic").asBoolean();
            if (was || is) {
                cultures.addObject()
                        .put("culture", address.path("culture").textValue())
                        .put("oldPath", was ? address.path("oldPath").textValue() : null)
                        .put("newPath", is ? address.path("newPath").textValue() : null);
            }
        }
        // Without the name, which is the draft's.
        if (!cultures.isEmpty()) {
            changes.addObject()
                    .put("kind", change.kind())
                    .put("id", change.id().toString())
                    .put("event", change.event())
                    .put("contentType", type)
                    .set("cultures", cultures);
        }
    }

    /** If so, the rest of its instructions make no difference. */
    boolean isTooLarge() {
        return items > MAX_ITEMS || (items > 0 && imported > MAX_ITEMS) || purge.size() > MAX_KEYS;
    }

    /** Null if the public can see no difference. */
    @Nullable
    Event event() {
        if (isTooLarge()) {
            return Reset.TOO_LARGE.at(position);
        }
        if (items == 0) {
            return null;
        }
        ObjectNode data = Json.object().put("position", position).put("committedAt", committedAt.toString());
        data.set("changes", changes);
        (purge.contains(SurrogateKeys.ALL) ? Set.of(SurrogateKeys.ALL) : purge).forEach(data.putArray("purge")::add);
        Event event = Event.of("change", position, data);
        return event.bytes().length() > MAX_BYTES ? Reset.TOO_LARGE.at(position) : event;
    }
}
