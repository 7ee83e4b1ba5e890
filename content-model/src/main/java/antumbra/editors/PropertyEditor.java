package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of value means: how it is stored, delivered and searched. An ordered collection: the first editor to
 * claim an alias has it. Every method but {@link #read} is given a value that {@code read} returned.
 */
@API(status = API.Status.STABLE)
public interface PropertyEditor {
    /** The editor aliases that it handles, such as {@code Umbraco.TextBox}. */
    Set<String> aliases();

    /**
     * The stored form of a value that is not blank, from any spelling that a client or an export uses; a JSON null if
     * it holds nothing. Reading the result again must give the same.
     *
     * @throws InvalidValue if the value is not of this kind
     */
    JsonNode read(JsonNode value, DataType type);

    /** The Delivery API's form. */
    default JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return value;
    }

    /** Says what the value holds: words for search, links to documents, and blocks. */
    default void inspect(JsonNode value, DataType type, Parts parts) {}

    /** What a property gets when it is saved without a value. */
    default JsonNode initial(DataType type) {
        return NullNode.getInstance();
    }

    /** Whether a mandatory property with this value still lacks one. */
    default boolean isEmpty(JsonNode value) {
        return value.isArray() && value.isEmpty();
    }

    /** How queries compare the value, or each entry of an array; null if they cannot. */
    default Scalar.@Nullable Kind scalarKind(DataType type) {
        return null;
    }
}
