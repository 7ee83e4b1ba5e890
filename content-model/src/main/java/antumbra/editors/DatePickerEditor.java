package antumbra.editors;

import antumbra.model.Dates;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.OffsetDateTime;
import java.util.Set;
import org.apiguardian.api.API;

/** The classic date picker, whose values are taken as UTC. */
@API(status = API.Status.STABLE)
public final class DatePickerEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.DateTime");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        return TextNode.valueOf(parse(value).toInstant().toString());
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.DATE;
    }

    static OffsetDateTime parse(JsonNode value) {
        OffsetDateTime time = Dates.parse(value.asText());
        if (time == null) {
            throw new InvalidValue(value, "a date such as 2031-05-17 or 2031-05-17T18:30:00Z");
        }
        return time;
    }
}
