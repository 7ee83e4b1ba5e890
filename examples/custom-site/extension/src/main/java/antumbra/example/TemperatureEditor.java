package antumbra.example;

import antumbra.editors.Delivery;
import antumbra.editors.InvalidValue;
import antumbra.editors.PropertyEditor;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;

/** A property editor of the site's own: it stores degrees Celsius, and delivers both scales. */
public final class TemperatureEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("CustomSite.Temperature");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        if (!value.isNumber()) {
            throw new InvalidValue(value, "a number of degrees Celsius");
        }
        return value;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return Json.object().put("celsius", value.asDouble()).put("fahrenheit", value.asDouble() * 9 / 5 + 32);
    }
}
