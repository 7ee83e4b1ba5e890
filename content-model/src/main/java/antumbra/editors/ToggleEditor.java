package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.Locale;
import java.util.Set;

/** On or off. */
public final class ToggleEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.TrueFalse");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return switch (value.asText().strip().toLowerCase(Locale.ROOT)) {
            case "1", "true" -> BooleanNode.TRUE;
            case "0", "false" -> BooleanNode.FALSE;
            default -> throw new InvalidValue(value, "true or false");
        };
    }
}
