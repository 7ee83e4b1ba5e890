package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import org.apiguardian.api.API;

/** A colour from a palette, with or without its label, or from the eye dropper. */
@API(status = API.Status.STABLE)
public final class ColourEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.ColorPicker", "Umbraco.ColorPicker.EyeDropper");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Json.unwrap(value);
        JsonNode colour = json.isObject() ? Json.member(json, "value") : json;
        if (!colour.isValueNode()) {
            throw new InvalidValue(value, "a colour, or an object with value and label");
        }
        return Json.isBlank(colour) ? NullNode.getInstance() : json;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        String colour = (value.isObject() ? Json.member(value, "value") : value).asText();
        return type.isOn("useLabel")
                ? Json.object()
                        .put("color", colour)
                        .put("label", Json.member(value, "label").asText(colour))
                : TextNode.valueOf(colour);
    }
}
