package antumbra.editors;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** Keeps a value and serves it whole. It also stands in for every editor that nothing claims. */
@API(status = API.Status.STABLE)
public final class RawEditor implements PropertyEditor {
    public static final String ALIAS = "Antumbra.Raw";
    private static final Set<String> MACHINERY =
            Set.of("alias", "editor", "config", "styles", "layout", "nccontenttypealias", "target");

    @Override
    public Set<String> aliases() {
        return Set.of(ALIAS);
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return value;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return Json.unwrap(value);
    }

    @Override
    public void inspect(JsonNode stored, DataType type, Parts parts) {
        JsonNode value = Json.unwrap(stored);
        if (value.isTextual()) {
            String text = value.textValue();
            Udi.findAll(text).stream().filter(Udi::isContent).forEach(udi -> parts.link(udi.id()));
            if (!text.startsWith("umb://") && Ids.parse(text) == null) {
                parts.text(() -> text.contains("<") ? MarkupText.of(text) : text);
            }
        } else if (value.isArray()) {
            value.forEach(item -> inspect(item, type, parts));
        } else {
            value.properties().stream()
                    .filter(member -> !MACHINERY.contains(member.getKey().toLowerCase(Locale.ROOT)))
                    .forEach(member -> inspect(member.getValue(), type, parts));
        }
    }
}
