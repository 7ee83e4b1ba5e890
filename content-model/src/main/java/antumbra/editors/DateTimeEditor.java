package antumbra.editors;

import static java.util.Objects.requireNonNull;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The newer date editors, which store {@code {date, timeZone}} and each deliver a part of it. */
@API(status = API.Status.STABLE)
public final class DateTimeEditor implements PropertyEditor {
    private static final String TIME_ONLY = "Umbraco.TimeOnly";
    private static final Map<String, DateTimeFormatter> FORMATS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        FORMATS.put("Umbraco.DateOnly", DateTimeFormatter.ISO_LOCAL_DATE);
        FORMATS.put(TIME_ONLY, DateTimeFormatter.ISO_LOCAL_TIME);
        FORMATS.put("Umbraco.DateTimeUnspecified", DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        FORMATS.put(
                "Umbraco.DateTimeWithTimeZone",
                new DateTimeFormatterBuilder()
                        .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        .appendOffset("+HH:MM", "+00:00")
                        .toFormatter(Locale.ROOT));
    }

    @Override
    public Set<String> aliases() {
        return Set.copyOf(FORMATS.keySet());
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Json.unwrap(value);
        JsonNode date = json.isObject() ? Json.member(json, "date") : json;
        if (Json.isBlank(date)) {
            return NullNode.getInstance();
        }
        boolean bareTime =
                type.editor().equalsIgnoreCase(TIME_ONLY) && date.asText().matches("\\d\\d:.*");
        OffsetDateTime time = DatePickerEditor.parse(bareTime ? TextNode.valueOf("0001-01-01T" + date.asText()) : date);
        return Json.object()
                .put("date", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time))
                .put("timeZone", Json.member(json, "timeZone").textValue());
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        return TextNode.valueOf(
                requireNonNull(FORMATS.get(type.editor())).format(DatePickerEditor.parse(value.get("date"))));
    }

    @Override
    public Scalar.@Nullable Kind scalarKind(DataType type) {
        return type.editor().equalsIgnoreCase(TIME_ONLY) ? null : Scalar.Kind.DATE;
    }
}
