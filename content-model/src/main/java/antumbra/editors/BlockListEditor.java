package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Set;
import org.apiguardian.api.API;

/** A list of blocks, or a single one. */
@API(status = API.Status.STABLE)
public final class BlockListEditor implements PropertyEditor {
    private static final String LIST = "Umbraco.BlockList";
    private static final String SINGLE = "Umbraco.SingleBlock";

    @Override
    public Set<String> aliases() {
        return Set.of(LIST, SINGLE);
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return Blocks.read(value);
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        Blocks blocks = new Blocks(value);
        ArrayNode items = blocks.deliver(blocks.layout(type.editor()), delivery);
        return type.editor().equalsIgnoreCase(SINGLE)
                ? requireNonNullElse(items.get(0), NullNode.getInstance())
                : Json.object().set("items", items);
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        Blocks blocks = new Blocks(value);
        blocks.inspect(blocks.layout(type.editor()), parts);
    }

    @Override
    public boolean isEmpty(JsonNode value) {
        return new Blocks(value).layout(LIST).isEmpty();
    }
}
