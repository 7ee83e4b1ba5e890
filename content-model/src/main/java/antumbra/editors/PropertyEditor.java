package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.function.Consumer;

/** What one kind of value means: how it is stored, delivered and searched. */
public interface PropertyEditor {
    /** The editor aliases that it handles, such as {@code Umbraco.TextBox}. */
    Set<String> aliases();

    /**
     * The stored form of a value that is not blank, from any spelling that a client or an export uses.
     *
     * @throws InvalidValue if the value is not of this kind
     */
    JsonNode read(JsonNode value, DataType type);

    /** The Delivery API's form of a value that {@link #read} returned. */
    default JsonNode deliver(JsonNode value, DataType type) {
        return value;
    }

    /** Passes on the words in a value that {@link #read} returned, for search. */
    default void text(JsonNode value, DataType type, Consumer<String> words) {}
}
