package antumbra.editors;

import antumbra.content.PropertyValue;
import antumbra.model.Ids;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The content or the settings of a block.
 *
 * @param source its JSON within the property's value
 */
@API(status = API.Status.STABLE)
public record Element(UUID key, UUID type, List<PropertyValue> values, ObjectNode source) {
    private static final Set<String> NOT_PROPERTIES = Set.of("contentTypeKey", "udi", "key");

    /** Reads the form with a list of values, and the older one with properties as members. */
    static Element of(JsonNode json) {
        UUID type = Ids.parse(json.path("contentTypeKey").asText());
        UUID key = Blocks.key(json, "key", "udi");
        if (!(json instanceof ObjectNode source) || type == null || key == null) {
            throw new InvalidValue(json, "a block with a key and a contentTypeKey");
        }
        List<PropertyValue> values = new ArrayList<>();
        if (hasValueList(json)) {
            json.path("values")
                    .forEach(value -> values.add(new PropertyValue(
                            value.path("alias").asText(),
                            value.path("culture").textValue(),
                            value.path("segment").textValue(),
                            value.path("value"))));
        } else {
            json.properties().stream()
                    .filter(member -> !NOT_PROPERTIES.contains(member.getKey()))
                    .forEach(member -> values.add(new PropertyValue(member.getKey(), null, null, member.getValue())));
        }
        return new Element(key, type, values, source);
    }

    private static boolean hasValueList(JsonNode json) {
        return json.hasNonNull("key") && json.path("values").isArray();
    }

    /** The value for a language and segment. One without a language serves all: the property around it may be what varies. */
    public JsonNode value(PropertyType property, String culture, @Nullable String segment, String defaultCulture) {
        JsonNode found = NullNode.getInstance();
        int best = -1;
        String wanted = property.variesByCulture() ? culture : defaultCulture;
        for (PropertyValue value : values) {
            boolean speaks = value.culture() == null || value.culture().equalsIgnoreCase(wanted);
            if (speaks
                    && property.answersTo(value.alias())
                    && (value.segment() == null
                            || (property.variesBySegment() && value.segment().equalsIgnoreCase(segment)))) {
                int rank = (value.segment() == null ? 0 : 4)
                        + (property.alias().equalsIgnoreCase(value.alias()) ? 2 : 0)
                        + ((value.culture() != null) == property.variesByCulture() ? 1 : 0);
                if (rank > best) {
                    best = rank;
                    found = value.value();
                }
            }
        }
        return found;
    }

    /** Gives a property that has no value one, in the source. */
    void add(String alias, JsonNode value) {
        if (hasValueList(source)) {
            source.withArrayProperty("values")
                    .addObject()
                    .put("alias", alias)
                    .putNull("culture")
                    .putNull("segment")
                    .set("value", value);
        } else {
            source.set(alias, value);
        }
    }
}
