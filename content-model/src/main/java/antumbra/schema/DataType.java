package antumbra.schema;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A property editor with its configuration.
 *
 * @param editor the editor's alias as Umbraco spells it, such as {@code Umbraco.TextBox}
 * @param configuration a JSON object; read it with {@link #setting}, since letter case varies between exports
 */
@API(status = API.Status.STABLE)
public record DataType(
        UUID id,
        String name,
        String editor,
        @Nullable String editorUi,
        @Nullable String folder,
        JsonNode configuration) {
    /** The switch that makes a Block List one of a feed's settings. */
    public static final String FEED_SETTINGS = "feedSettings";

    /** Such values are neither delivered nor searched. */
    public boolean holdsFeedSettings() {
        return configuration.has(FEED_SETTINGS) && isOn(FEED_SETTINGS);
    }

    public JsonNode setting(String name) {
        return Json.member(configuration, name);
    }

    /** A switch, which exports write as true, 1 or "1". */
    public boolean isOn(String name) {
        return Set.of("true", "1").contains(setting(name).asText().toLowerCase(Locale.ROOT));
    }
}
