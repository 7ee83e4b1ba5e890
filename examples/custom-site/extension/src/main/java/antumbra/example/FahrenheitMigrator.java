package antumbra.example;

import antumbra.schema.DataType;
import antumbra.transfer.migrators.Migration;
import antumbra.transfer.migrators.PropertyMigrator;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts that editor's values, such as "59 F", wherever they lie. */
public final class FahrenheitMigrator extends PropertyMigrator {
    private static final Pattern FAHRENHEIT = Pattern.compile("(-?\\d{1,3}) ?°?F");

    public FahrenheitMigrator() {
        super("OldSite.Fahrenheit", "CustomSite.Temperature");
    }

    @Override
    public JsonNode migrate(JsonNode value, DataType target, Migration migration) {
        Matcher old = FAHRENHEIT.matcher(value.asText());
        return old.matches()
                ? com.fasterxml.jackson.databind.node.LongNode.valueOf(
                        Math.round((Integer.parseInt(old.group(1)) - 32) * 5 / 9.0))
                : value;
    }
}
