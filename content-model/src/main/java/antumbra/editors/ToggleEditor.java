package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** On or off. */
@API(status = API.Status.STABLE)
public final class ToggleEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.TrueFalse");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return BooleanNode.valueOf(parse(value));
    }

    @Override
    public JsonNode initial(DataType type) {
        return type.isOn("default") ? BooleanNode.TRUE : NullNode.getInstance();
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.BOOLEAN;
    }

    static boolean parse(JsonNode value) {
        return switch (value.asText().strip().toLowerCase(Locale.ROOT)) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw new InvalidValue(value, "true or false");
        };
    }
}
