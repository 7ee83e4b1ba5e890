package antumbra.content;

import static java.util.Objects.requireNonNullElse;

import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One stored value.
 *
 * @param culture null where the property does not vary by language
 * @param segment null for the value that everyone outside a segment sees
 */
@API(status = API.Status.STABLE)
public record PropertyValue(
        String alias, @Nullable String culture, @Nullable String segment, JsonNode value) {
    /** One order for every list of values, so that equal content compares equal. */
    public static final Comparator<PropertyValue> ORDER = Comparator.comparing(PropertyValue::alias)
            .thenComparing(value -> requireNonNullElse(value.culture(), ""))
            .thenComparing(value -> requireNonNullElse(value.segment(), ""));

    /**
     * The value that a reader of one language and segment sees, or a JSON null. Languages never fall back to each
     * other, but as with {@link Variant#pick}, the invariant value and the default language's stand in for each other.
     */
    public static JsonNode pick(
            List<PropertyValue> values,
            Schema schema,
            ContentType type,
            PropertyType property,
            String culture,
            @Nullable String segment) {

        String defaultCulture = schema.defaultCulture();
        boolean varies = type.variesByCulture() && property.variesByCulture();
        boolean segmented = type.variesBySegment() && property.variesBySegment();
        String wanted = varies ? culture : defaultCulture;
        JsonNode found = NullNode.getInstance();
        int best = -1;
        for (PropertyValue value : values) {
            boolean speaks =
                    value.culture == null ? wanted.equals(defaultCulture) : value.culture.equalsIgnoreCase(wanted);
            if (speaks
                    && property.answersTo(value.alias)
                    && (value.segment == null || (segmented && value.segment.equalsIgnoreCase(segment)))) {
                // A save leaves only the current alias. Beside a former one, that is a removed property's value.
                int rank = (value.segment == null ? 0 : 4)
                        + (property.alias().equalsIgnoreCase(value.alias) ? 0 : 2)
                        + ((value.culture != null) == varies ? 1 : 0);
                if (rank > best) {
                    best = rank;
                    found = value.value;
                }
            }
        }
        return found;
    }
}
