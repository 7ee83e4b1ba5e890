package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import org.apiguardian.api.API;

/** Picked members, which the Delivery API does not serve, and member groups, which it serves by name. */
@API(status = API.Status.STABLE)
public final class MemberPickerEditor implements PropertyEditor {
    static final JsonNode UNSUPPORTED = TextNode.valueOf("(unsupported)");

    private static final String GROUPS = "Umbraco.MemberGroupPicker";

    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.MemberPicker", GROUPS);
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return value;
    }

    /** Antumbra has no member groups, so one that is stored by id has no name to give. */
    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        if (!type.editor().equalsIgnoreCase(GROUPS)) {
            return UNSUPPORTED;
        }
        ArrayNode names = Json.array();
        TextListEditor.entries(value, ",").stream()
                .map(group -> group.asText().strip())
                .filter(group -> !group.matches("\\d*") && Udi.parse(group, "member-group") == null)
                .forEach(names::add);
        return names;
    }
}
