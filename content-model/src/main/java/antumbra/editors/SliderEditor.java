package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A number, or a range stored as {@code {from, to}}. */
@API(status = API.Status.STABLE)
public final class SliderEditor implements PropertyEditor {
    private static final String RANGE = "enableRange";

    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.Slider");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Json.unwrap(value);
        List<JsonNode> ends =
                json.isObject() ? List.of(json.path("from"), json.path("to")) : TextListEditor.entries(json, ",");
        if (ends.isEmpty() || ends.size() > 2) {
            throw new InvalidValue(value, "a number, or a range such as {\"from\":2,\"to\":8}");
        }
        BigDecimal from = NumberEditor.decimal(ends.get(0));
        BigDecimal to = NumberEditor.decimal(ends.get(ends.size() - 1));
        return type.isOn(RANGE) ? Json.object().put("from", from).put("to", to) : DecimalNode.valueOf(from);
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return value.isObject()
                ? Json.object().<ObjectNode>set("minimum", value.get("from")).set("maximum", value.get("to"))
                : value;
    }

    @Override
    public Scalar.@Nullable Kind scalarKind(DataType type) {
        return type.isOn(RANGE) ? null : Scalar.Kind.NUMBER;
    }
}
