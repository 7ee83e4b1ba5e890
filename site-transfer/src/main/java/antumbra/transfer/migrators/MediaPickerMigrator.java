package antumbra.transfer.migrators;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.UUID;
import org.apiguardian.api.API;

/** A list of media UDIs becomes a list of picks. */
@API(status = API.Status.INTERNAL)
public final class MediaPickerMigrator extends PropertyMigrator {
    static final String FROM = "Umbraco.MediaPicker";
    static final String TO = "Umbraco.MediaPicker3";

    public MediaPickerMigrator() {
        super(FROM, TO);
    }

    @Override
    public JsonNode migrate(JsonNode value, DataType target, Migration migration) {
        ArrayNode picks = Json.array();
        for (String udi : value.asText().split(",", -1)) {
            UUID media = udi.strip().startsWith("umb://media/") ? BlockValue.key(udi) : null;
            if (media != null) {
                picks.addObject()
                        .put(
                                "key",
                                Ids.derive("pick", picks.size() + "/" + media).toString())
                        .put("mediaKey", media.toString());
            } else if (!udi.isBlank()) {
                return value;
            }
        }
        return picks.isEmpty() ? value : picks;
    }
}
