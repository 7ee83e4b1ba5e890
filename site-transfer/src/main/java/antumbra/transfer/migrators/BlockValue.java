package antumbra.transfer.migrators;

import antumbra.model.Ids;
import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Builds a block editor's value in the current form. */
final class BlockValue {
    final ArrayNode layout;

    private final ObjectNode json = Json.object();
    private final Set<UUID> keys = new HashSet<>();

    BlockValue(String editor) {
        layout = json.putObject("layout").putArray(editor);
        json.putArray("contentData");
        json.putArray("settingsData");
        json.putArray("expose");
    }

    /** The GUID of a UDI or a key. */
    static @Nullable UUID key(String text) {
        return Ids.ofUdi(text);
    }

    /**
     * Adds a block, and returns its entry in the given layout.
     *
     * @param wanted its key, unless that is no GUID or is taken
     */
    ObjectNode add(ArrayNode into, String wanted, UUID type, ObjectNode values) {
        UUID key = freeKey(wanted);
        json.withArrayProperty("contentData").add(element(key, type, values));
        json.withArrayProperty("expose").add(exposure(key));
        return into.addObject().put("contentKey", key.toString());
    }

    void addSettings(ObjectNode entry, UUID type, ObjectNode values) {
        UUID key = freeKey("settings/" + entry.path("contentKey").asText() + "/");
        json.withArrayProperty("settingsData").add(element(key, type, values));
        entry.put("settingsKey", key.toString());
    }

    JsonNode json() {
        return json;
    }

    static ObjectNode element(UUID key, UUID type, ObjectNode values) {
        ObjectNode element =
                Json.object().put("contentTypeKey", type.toString()).put("key", key.toString());
        ArrayNode list = element.putArray("values");
        values.properties().stream()
                .filter(value -> !Json.isBlank(value.getValue()))
                .forEach(value -> list.addObject()
                        .put("alias", value.getKey())
                        .putNull("culture")
                        .putNull("segment")
                        .set("value", value.getValue()));
        return element;
    }

    static ObjectNode exposure(UUID key) {
        return Json.object()
                .put("contentKey", key.toString())
                .putNull("culture")
                .putNull("segment");
    }

    /** The same value always gets the same keys, so that importing it again changes nothing. */
    private UUID freeKey(String wanted) {
        UUID key = key(wanted);
        while (key == null || !keys.add(key)) {
            key = Ids.derive("block", wanted + "/" + keys.size() + "/" + key);
        }
        return key;
    }
}
