package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Stands in for every editor that has no model: the value is kept and served whole. */
final class RawEditor implements PropertyEditor {
    private static final Pattern REFERENCE = Pattern.compile("umb://\\S+|\\p{XDigit}{8}-[\\p{XDigit}-]{27}");
    private static final Set<String> MACHINERY = Set.of(
            "alias",
            "editoralias",
            "culture",
            "segment",
            "layout",
            "expose",
            "settingsdata",
            "mediatypealias",
            "target");

    @Override
    public Set<String> aliases() {
        return Set.of();
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return value;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type) {
        return Json.unwrap(value);
    }

    @Override
    public void text(JsonNode stored, DataType type, Consumer<String> words) {
        JsonNode value = Json.unwrap(stored);
        if (value.isTextual()) {
            if (!REFERENCE.matcher(value.textValue()).matches()) {
                words.accept(
                        value.textValue().contains("<")
                                ? Jsoup.parseBodyFragment(value.textValue()).text()
                                : value.textValue());
            }
        } else if (value.isArray()) {
            value.forEach(item -> text(item, type, words));
        } else {
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                if (!MACHINERY.contains(member.getKey().toLowerCase(Locale.ROOT))) {
                    text(member.getValue(), type, words);
                }
            }
        }
    }
}
