package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Set;

/** Picked media. The picks are stored whole; a pick whose item the site does not have is dropped when it is served. */
public final class MediaPickerEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.MediaPicker3", "Umbraco.MediaPicker");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        ArrayNode picks = Json.array();
        for (JsonNode entry : TextListEditor.entries(value, ",")) {
            String media = Udi.read(entry.isObject() ? entry.path("mediaKey") : entry, Udi.MEDIA)
                    .id()
                    .toString();
            picks.add(entry.isObject() ? entry : Json.object().put("key", media).put("mediaKey", media));
        }
        return picks.isEmpty() ? NullNode.getInstance() : picks;
    }

    /** Antumbra has no media library yet, so every target is missing. */
    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return Json.array();
    }
}
