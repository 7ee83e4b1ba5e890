package antumbra.editors;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;

/**
 * A property that does not vary can hold blocks whose values do. Publishing some languages must then leave the others'
 * values as they were published, or their drafts would go live with it.
 */
@API(status = API.Status.INTERNAL)
public final class BlockLanguages {
    private final Predicate<String> going;
    private final Map<String, JsonNode> publishedValues = new HashMap<>();
    private final List<JsonNode> publishedExposure = new ArrayList<>();

    private BlockLanguages(Set<String> cultures) {
        going = culture -> cultures.stream().anyMatch(culture::equalsIgnoreCase);
    }

    /** The draft value, with every language but the given ones as it is in the published value. */
    public static JsonNode merge(JsonNode draft, JsonNode published, Set<String> cultures) {
        BlockLanguages merger = new BlockLanguages(cultures);
        visit(published.deepCopy(), object -> {
            if (isElement(object)) {
                merger.publishedValues.put(object.get("key").asText(), object.get("values"));
            }
            object.path("expose").forEach(merger.publishedExposure::add);
        });
        JsonNode merged = draft.deepCopy();
        visit(merged, merger::mergeObject);
        return merged;
    }

    private void mergeObject(ObjectNode object) {
        if (isElement(object)) {
            JsonNode published = publishedValues.getOrDefault(object.get("key").asText(), MissingNode.getInstance());
            object.set("values", merged(object.get("values"), published));
        } else if (object.path("expose").isArray()) {
            List<String> keys = new ArrayList<>();
            object.path("contentData")
                    .forEach(element -> keys.add(element.path("key").asText()));
            object.set(
                    "expose",
                    merged(
                            object.get("expose"),
                            publishedExposure.stream()
                                    .filter(entry -> keys.contains(
                                            entry.path("contentKey").asText()))
                                    .toList()));
        }
    }

    /** An entry that is the same in both keeps its place, so that a fully published page equals its draft. */
    private ArrayNode merged(JsonNode draft, Iterable<JsonNode> published) {
        List<JsonNode> staying = new ArrayList<>(StreamSupport.stream(published.spliterator(), false)
                .filter(this::stays)
                .toList());
        ArrayNode merged = Json.array();
        for (JsonNode entry : draft) {
            if (!stays(entry) || staying.remove(entry)) {
                merged.add(entry);
            }
        }
        return merged.addAll(staying);
    }

    private boolean stays(JsonNode entry) {
        return entry.path("culture").isTextual()
                && !going.test(entry.get("culture").asText());
    }

    private static boolean isElement(JsonNode object) {
        return object.hasNonNull("contentTypeKey")
                && object.hasNonNull("key")
                && object.path("values").isArray();
    }

    private static void visit(JsonNode json, Consumer<ObjectNode> visitor) {
        if (json instanceof ObjectNode object) {
            // Blocks within blocks are often JSON written as text.
            JsonNode inner = Json.unwrap(object.path("value"));
            if (object.has("alias") && inner.isObject() && inner.findValue("contentData") != null) {
                object.set("value", inner);
            }
            visitor.accept(object);
        }
        json.forEach(child -> visit(child, visitor));
    }
}
