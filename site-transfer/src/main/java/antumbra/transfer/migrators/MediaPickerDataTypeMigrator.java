package antumbra.transfer.migrators;

import antumbra.model.Json;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apiguardian.api.API;

/** The legacy media picker becomes Media Picker 3. */
@API(status = API.Status.INTERNAL)
public final class MediaPickerDataTypeMigrator extends ReplaceEditorMigrator {
    public MediaPickerDataTypeMigrator() {
        super(MediaPickerMigrator.FROM, MediaPickerMigrator.TO);
    }

    @Override
    protected JsonNode configuration(DataType old, Migration migration) {
        ObjectNode configuration = Json.object().put("multiple", old.isOn("multiPicker") || old.isOn("multiple"));
        if (old.isOn("onlyImages")) {
            configuration.put("filter", BuiltInSchema.IMAGE.id().toString());
        }
        return Json.isBlank(old.setting("startNodeId"))
                ? configuration
                : configuration.set("startNodeId", old.setting("startNodeId"));
    }
}
