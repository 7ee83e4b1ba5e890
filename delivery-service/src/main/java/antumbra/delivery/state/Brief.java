package antumbra.delivery.state;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import antumbra.routing.UrlAliases;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Iterator;
import java.util.List;

/**
 * A document's short values, kept on the heap so that filtering and sorting by a property read no bodies, and its URL aliases. Any other
 * value stands as {@link #LONG}, which sends the reader to the body.
 */
public final class Brief {
    public static final JsonNode LONG = Json.object();

    private static final int MAX_LENGTH = 200;

    private Brief() {}

    static List<PropertyValue> of(List<PropertyValue> values) {
        return values.stream()
                .map(value -> new PropertyValue(
                        value.alias().intern(),
                        value.culture(),
                        value.segment(),
                        isShort(value.value()) || UrlAliases.PROPERTY.equalsIgnoreCase(value.alias())
                                ? value.value()
                                : LONG))
                .toList();
    }

    private static boolean isShort(JsonNode value) {
        return !LONG.equals(value) && room(value, MAX_LENGTH) >= 0;
    }

    /** What is left of the room once the value is in it; it stops counting below zero. */
    private static int room(JsonNode value, int room) {
        int left = room - 8 - (value.isTextual() ? value.textValue().length() : 0);
        for (Iterator<JsonNode> children = value.elements(); children.hasNext() && left >= 0; ) {
            left = room(children.next(), left);
        }
        return left;
    }
}
