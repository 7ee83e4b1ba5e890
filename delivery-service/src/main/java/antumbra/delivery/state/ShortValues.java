package antumbra.delivery.state;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import antumbra.routing.UrlAliases;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A document's short values, kept on the heap so that filtering and sorting by a property read no bodies, and its URL aliases. Any other
 * value stands as {@link #LONG}, which sends the reader to the body.
 */
public final class ShortValues {
    public static final JsonNode LONG = Json.object();

    private static final int MAX_LENGTH = 200;
    private static final int MAX_LENGTH_OF_ALL = 64 << 10;

    private ShortValues() {}

    static List<PropertyValue> of(List<PropertyValue> values) {
        List<PropertyValue> brief = new ArrayList<>(values.size());
        int left = MAX_LENGTH_OF_ALL;
        for (PropertyValue value : values) {
            int room = LONG.equals(value.value()) ? -1 : room(value.value(), MAX_LENGTH);
            left -= room < 0 ? 0 : MAX_LENGTH - room;
            boolean kept = (room >= 0 && left >= 0) || UrlAliases.PROPERTY.equalsIgnoreCase(value.alias());
            brief.add(new PropertyValue(
                    value.alias().intern(), value.culture(), value.segment(), kept ? value.value() : LONG));
        }
        return brief;
    }

    /** What is left of the room once the value is in it; it stops counting below zero. */
    private static int room(JsonNode value, int room) {
        int left = room - 8 - (value.isTextual() ? value.textValue().length() : 0);
        for (Iterator<String> names = value.fieldNames(); names.hasNext() && left >= 0; ) {
            left -= names.next().length();
        }
        for (Iterator<JsonNode> children = value.elements(); children.hasNext() && left >= 0; ) {
            left = room(children.next(), left);
        }
        return left;
    }
}
