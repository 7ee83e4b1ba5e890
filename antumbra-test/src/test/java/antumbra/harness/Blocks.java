package antumbra.harness;

import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes Block List values for one cluster's element types. */
public record Blocks(Editor editor) {
    /** Its values are an object written with single quotes. */
    public ObjectNode of(String type, String values, Object... arguments) {
        ObjectNode block = Http.JSON
                .createObjectNode()
                .put("key", UUID.randomUUID().toString())
                .put("contentTypeKey", editor.readType(type).get("id").asText());
        ArrayNode list = block.putArray("values");
        Http.json(values, arguments)
                .properties()
                .forEach(value -> list.addObject().put("alias", value.getKey()).set("value", value.getValue()));
        return block;
    }

    public static JsonNode list(JsonNode... blocks) {
        ObjectNode value = Http.JSON.createObjectNode();
        ArrayNode layout = value.putObject("layout").putArray("Umbraco.BlockList");
        Stream.of(blocks).forEach(block -> layout.addObject().set("contentKey", block.get("key")));
        value.putArray("contentData").addAll(List.of(blocks));
        return value;
    }
}
