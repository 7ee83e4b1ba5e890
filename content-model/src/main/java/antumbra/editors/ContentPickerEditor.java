package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import org.apiguardian.api.API;

/** One picked document. */
@API(status = API.Status.STABLE)
public final class ContentPickerEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.ContentPicker");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return TextNode.valueOf(Udi.read(value, Udi.DOCUMENT).toString());
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return requireNonNullElse(
                delivery.reference(Udi.read(value, Udi.DOCUMENT).id()), NullNode.getInstance());
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        parts.link(Udi.read(value, Udi.DOCUMENT).id());
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.ID;
    }
}
