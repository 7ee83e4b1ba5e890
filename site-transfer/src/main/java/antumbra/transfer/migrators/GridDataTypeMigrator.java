package antumbra.transfer.migrators;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apiguardian.api.API;

/** The legacy Grid becomes a Block Grid, with an element type for each row, each layout of several sections, and each editor. */
@API(status = API.Status.INTERNAL)
public final class GridDataTypeMigrator extends ReplaceEditorMigrator {
    public GridDataTypeMigrator() {
        super(GridMigrator.FROM, GridMigrator.TO);
    }

    @Override
    protected JsonNode configuration(DataType old, Migration migration) {
        JsonNode items = Json.unwrap(old.setting("items"));
        ObjectNode configuration =
                Json.object().put("gridColumns", Json.member(items, "columns").asInt(GridMigrator.COLUMNS));
        ArrayNode blocks = configuration.putArray("blocks");
        migration.add(GridTypes.RAW);
        migration.add(GridTypes.SETTINGS);
        for (JsonNode layout : Json.member(items, "templates")) {
            if (layout.path("sections").size() > 1) {
                container(
                        blocks,
                        GridTypes.container(
                                GridTypes.LAYOUT, layout.path("name").asText()),
                        layout.path("sections"),
                        migration);
            }
        }
        for (JsonNode row : Json.member(items, "layouts")) {
            container(
                            blocks,
                            GridTypes.container(GridTypes.ROW, row.path("name").asText()),
                            row.path("areas"),
                            migration)
                    .put("settingsElementTypeKey", GridTypes.SETTINGS.id().toString());
        }
        GridTypes.EDITORS.forEach(editor -> block(blocks, editor, migration));
        return configuration;
    }

    private static ObjectNode container(ArrayNode blocks, ContentType type, JsonNode areas, Migration migration) {
        ObjectNode block = block(blocks, type, migration);
        ArrayNode converted = block.putArray("areas");
        for (JsonNode area : areas) {
            String alias = "area" + (converted.size() + 1);
            converted
                    .addObject()
                    .put("key", Ids.derive("area", type.alias() + "/" + alias).toString())
                    .put("alias", alias)
                    .put("columnSpan", area.path("grid").asInt(GridMigrator.COLUMNS))
                    .put("rowSpan", 1);
        }
        return block;
    }

    private static ObjectNode block(ArrayNode blocks, ContentType type, Migration migration) {
        migration.add(type);
        return blocks.addObject()
                .put("contentElementTypeKey", type.id().toString())
                .put("allowAtRoot", true)
                .put("allowInAreas", true);
    }
}
