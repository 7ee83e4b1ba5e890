package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** A value that code sets and editors only see. Its data type says whether it is text, a number or a date. */
@API(status = API.Status.STABLE)
public final class LabelEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.Label");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return switch (scalarKind(type)) {
            case NUMBER -> DecimalNode.valueOf(NumberEditor.decimal(value));
            case DATE ->
                TextNode.valueOf(DatePickerEditor.parse(value).toInstant().toString());
            default -> TextNode.valueOf(value.isContainerNode() ? value.toString() : value.asText());
        };
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        String stored = type.setting("umbracoDataValueType")
                .asText(type.setting("valueType").asText(""));
        return switch (stored.toUpperCase(Locale.ROOT)) {
            case "INT", "BIGINT", "DECIMAL" -> Scalar.Kind.NUMBER;
            case "DATE", "DATETIME" -> Scalar.Kind.DATE;
            default -> Scalar.Kind.TEXT;
        };
    }
}
