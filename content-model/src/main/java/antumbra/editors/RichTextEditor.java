package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** HTML with internal links and blocks, stored as {@code {markup, blocks}}. */
@API(status = API.Status.STABLE)
public final class RichTextEditor implements PropertyEditor {
    private static final String ALIAS = "Umbraco.RichText";
    private static final Pattern EMPTY = Pattern.compile("\\s*+(?:<p>\\s*+</p>\\s*+)?");

    @Override
    public Set<String> aliases() {
        return Set.of(ALIAS, "Umbraco.TinyMCE");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Json.unwrap(value);
        if (!json.has("markup")) {
            if (value.isContainerNode()) {
                throw new InvalidValue(value, "HTML, or an object with markup and blocks");
            }
            json = Json.object().put("markup", value.asText());
        }
        if (json.path("blocks").isObject()) {
            Blocks.read(json.get("blocks"));
        }
        return EMPTY.matcher(json.path("markup").asText("")).matches() ? NullNode.getInstance() : json;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        String markup = value.get("markup").asText();
        ObjectNode json = !delivery.richText().asJson() && PlainMarkup.isPlain(markup)
                ? Json.object().put("markup", markup)
                : new CleanRichText(delivery).of(markup);
        Blocks blocks = new Blocks(value.path("blocks"));
        return json.set("blocks", blocks.deliver(blocks.layout(ALIAS), delivery));
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        String markup = value.get("markup").asText();
        parts.text(() -> MarkupText.of(markup));
        RichTextLinks.inspect(markup, parts);
        Blocks blocks = new Blocks(value.path("blocks"));
        blocks.inspect(blocks.layout(ALIAS), parts);
    }
}
