package antumbra.editors;

import antumbra.media.Framing;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/** Picked media. The picks are stored whole; a pick whose item the site does not have is dropped when it is served. */
@API(status = API.Status.STABLE)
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

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        ArrayNode picked = Json.array();
        for (JsonNode pick : value) {
            JsonNode media = delivery.media(item(pick), Framing.of(pick).under(type));
            if (media != null) {
                picked.add(media);
            }
        }
        return picked;
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        value.forEach(pick -> parts.link(item(pick)));
    }

    private static UUID item(JsonNode pick) {
        return Udi.read(pick.path("mediaKey"), Udi.MEDIA).id();
    }
}
