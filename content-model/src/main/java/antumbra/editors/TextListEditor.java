package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Lists of strings: dropdowns, checkbox lists, tags and repeatable text. */
@API(status = API.Status.STABLE)
public final class TextListEditor implements PropertyEditor {
    private static final String DROPDOWN = "Umbraco.DropDown.Flexible";
    private static final String TAGS = "Umbraco.Tags";
    private static final String LINES = "Umbraco.MultipleTextstring";
    /** Spaces are matched from their start alone, or a long run of them would take its length squared. */
    private static final String COMMA = "(?:(?<!\\s)\\s++)?,\\s*+";

    @Override
    public Set<String> aliases() {
        return Set.of(DROPDOWN, "Umbraco.CheckBoxList", TAGS, LINES);
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        String separator =
                type.editor().equalsIgnoreCase(LINES) ? "\\R" : type.editor().equalsIgnoreCase(TAGS) ? COMMA : null;
        ArrayNode strings = Json.array();
        for (JsonNode entry : entries(value, separator)) {
            JsonNode text = entry.isObject() ? entry.path("value") : entry;
            if (!text.isValueNode()) {
                throw new InvalidValue(value, "a list of strings");
            }
            if (!Json.isBlank(text)) {
                strings.add(text.asText());
            }
        }
        return strings;
    }

    /** An array's entries; or text, split at the separator if there is one. */
    static List<JsonNode> entries(JsonNode value, @Nullable String separator) {
        JsonNode json = Json.unwrap(value);
        if (json.isArray()) {
            return StreamSupport.stream(json.spliterator(), false).toList();
        }
        if (separator == null || !value.isTextual()) {
            return List.of(value);
        }
        String[] parts = value.asText().split(separator, ContentLimits.MAX_VALUES + 1);
        if (parts.length > ContentLimits.MAX_VALUES) {
            throw new InvalidValue(value, "a list of at most " + ContentLimits.MAX_VALUES + " entries");
        }
        return Stream.of(parts)
                .filter(part -> !part.isBlank())
                .<JsonNode>map(TextNode::valueOf)
                .toList();
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        boolean single = type.editor().equalsIgnoreCase(DROPDOWN) && !type.isOn("multiple");
        return single ? requireNonNullElse(value.get(0), NullNode.getInstance()) : value;
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        value.forEach(entry -> parts.text(entry::asText));
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.TEXT;
    }
}
