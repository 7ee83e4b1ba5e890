package antumbra.delivery.index;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a document's or a draft's body that the heap does not hold. */
public record BodyValues(@Nullable String template, List<PropertyValue> values) {
    private static final ObjectReader TREES = Json.MAPPER.readerFor(JsonNode.class);
    /** Read by hand, since every uncached answer does this and binding a record takes twice as long. */
    public static BodyValues of(byte[] body) {
        String template = null;
        List<PropertyValue> values = new ArrayList<>();
        try (JsonParser json = Json.MAPPER.createParser(body)) {
            json.nextToken();
            for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
                json.nextToken();
                switch (member) {
                    case "template" -> template = json.getValueAsString();
                    case "values" -> {
                        while (json.nextToken() == JsonToken.START_OBJECT) {
                            values.add(value(json));
                        }
                    }
                    default -> json.skipChildren();
                }
            }
        } catch (IOException failure) {
            throw new IllegalArgumentException("Unreadable values: " + failure.getMessage(), failure);
        }
        return new BodyValues(template, values);
    }

    private static PropertyValue value(JsonParser json) throws IOException {
        JsonNode value = TREES.readTree(json);
        return new PropertyValue(
                value.path("alias").asText(),
                value.path("culture").textValue(),
                value.path("segment").textValue(),
                requireNonNullElse(value.get("value"), NullNode.getInstance()));
    }
}
