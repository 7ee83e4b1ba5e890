package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import org.apiguardian.api.API;

/** Plain text. */
@API(status = API.Status.STABLE)
public final class TextEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of(
                "Umbraco.TextBox",
                "Umbraco.TextArea",
                "Umbraco.EmailAddress",
                "Umbraco.MarkdownEditor",
                "Umbraco.RadioButtonList");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        if (value.isContainerNode()) {
            throw new InvalidValue(value, "text");
        }
        return TextNode.valueOf(value.asText());
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        parts.text(value::asText);
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.TEXT;
    }
}
