package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block editor's value, in Umbraco's old form or its new one. Each element is handed out once, however often a layout
 * names it, so a small value cannot unfold into a huge one.
 */
final class Blocks {
    private final JsonNode json;
    private final Map<UUID, Element> contents = new HashMap<>();
    private final Map<UUID, Element> settings = new HashMap<>();
    private final @Nullable Map<UUID, Set<String>> exposure;

    Blocks(JsonNode json) {
        this.json = json;
        index(Json.member(json, "contentData"), contents);
        index(Json.member(json, "settingsData"), settings);
        JsonNode expose = Json.member(json, "expose");
        Map<UUID, Set<String>> exposed = new HashMap<>();
        for (JsonNode entry : expose) {
            UUID key = key(entry, "contentKey", "contentUdi");
            if (key != null) {
                exposed.computeIfAbsent(key, id -> new HashSet<>())
                        .add(requireNonNullElse(entry.path("culture").textValue(), "")
                                .toLowerCase(Locale.ROOT));
            }
        }
        exposure = expose.isArray() ? exposed : null;
    }

    /** The value as an object, checked down to its elements' ids. */
    static JsonNode read(JsonNode value) {
        JsonNode json = Json.unwrap(value);
        if (!json.isObject()
                || (!json.isEmpty()
                        && Json.member(json, "layout").isMissingNode()
                        && Json.member(json, "contentData").isMissingNode())) {
            throw new InvalidValue(value, "blocks, as an object with layout and contentData");
        }
        Stream.of("contentData", "settingsData")
                .forEach(name -> Json.member(json, name).forEach(Element::of));
        return json;
    }

    private static void index(JsonNode elements, Map<UUID, Element> byKey) {
        for (JsonNode json : elements) {
            Element element = Element.of(json);
            byKey.put(element.key(), element);
        }
    }

    static @Nullable UUID key(JsonNode json, String keyMember, String udiMember) {
        Udi udi = Udi.parse(
                json.path(json.hasNonNull(keyMember) ? keyMember : udiMember).asText(), "element");
        return udi == null ? null : udi.id();
    }

    /** The top-level entries. The layout is taken under any editor's name, so that a list can become a grid. */
    JsonNode layout(String editor) {
        JsonNode layouts = Json.member(json, "layout");
        JsonNode own = Json.member(layouts, editor);
        return own.isMissingNode() && layouts.isObject() && !layouts.isEmpty()
                ? layouts.elements().next()
                : own;
    }

    /** Null if the entry's content is missing or has been taken. */
    @Nullable
    Block take(JsonNode entry) {
        Element content = contents.remove(key(entry, "contentKey", "contentUdi"));
        if (content == null) {
            return null;
        }
        return new Block(
                content,
                settings.remove(key(entry, "settingsKey", "settingsUdi")),
                exposure == null ? null : exposure.getOrDefault(content.key(), Set.of()));
    }

    /** The entries' blocks as the Delivery API gives them. */
    ArrayNode deliver(JsonNode entries, Delivery delivery) {
        ArrayNode items = Json.array();
        for (JsonNode entry : entries) {
            Block block = take(entry);
            JsonNode delivered = block == null ? null : delivery.block(block);
            if (delivered != null) {
                items.add(delivered);
            }
        }
        return items;
    }

    /** Passes on the entries' blocks. */
    void inspect(JsonNode entries, Parts parts) {
        for (JsonNode entry : entries) {
            Block block = take(entry);
            if (block != null) {
                parts.block(block);
            }
        }
    }
}
