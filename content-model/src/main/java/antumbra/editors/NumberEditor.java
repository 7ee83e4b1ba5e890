package antumbra.editors;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.LongNode;
import java.math.BigDecimal;
import java.util.Set;
import org.apiguardian.api.API;

/** Whole and decimal numbers. A picked user is a number too. */
@API(status = API.Status.STABLE)
public final class NumberEditor implements PropertyEditor {
    private static final String DECIMAL = "Umbraco.Decimal";
    private static final int MAX_DIGITS = 38;

    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.Integer", DECIMAL, "Umbraco.UserPicker");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return type.editor().equalsIgnoreCase(DECIMAL) ? DecimalNode.valueOf(decimal(value)) : whole(value);
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.NUMBER;
    }

    static JsonNode whole(JsonNode value) {
        try {
            return LongNode.valueOf(decimal(value).longValueExact());
        } catch (ArithmeticException notWhole) {
            throw new InvalidValue(value, "a whole number");
        }
    }

    static BigDecimal decimal(JsonNode value) {
        try {
            String text = value.asText().strip();
            if (text.length() <= 2 * MAX_DIGITS) {
                BigDecimal number = new BigDecimal(text);
                if (Math.abs((long) number.scale()) <= MAX_DIGITS) {
                    return number;
                }
            }
        } catch (NumberFormatException notANumber) {
            throw new InvalidValue(value, "a number such as 12 or 1.5");
        }
        throw new InvalidValue(value, "a number of at most " + MAX_DIGITS + " digits");
    }
}
