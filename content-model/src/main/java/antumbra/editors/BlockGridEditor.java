package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.apiguardian.api.API;

/** Blocks in a grid, with areas that hold more. */
@API(status = API.Status.STABLE)
public final class BlockGridEditor implements PropertyEditor {
    private static final String ALIAS = "Umbraco.BlockGrid";
    private static final int DEFAULT_COLUMNS = 12;

    @Override
    public Set<String> aliases() {
        return Set.of(ALIAS);
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Blocks.read(value);
        checkNesting(new Blocks(json).layout(ALIAS), 1);
        return json;
    }

    private static void checkNesting(JsonNode entries, int depth) {
        for (JsonNode entry : entries) {
            if (depth > Block.MAX_NESTING) {
                throw new InvalidValue(entry, "areas nested at most " + Block.MAX_NESTING + " deep");
            }
            entry.path("areas").forEach(area -> checkNesting(area.path("items"), depth + 1));
        }
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        Grid grid =
                new Grid(new Blocks(value), type, type.setting("gridColumns").asInt(DEFAULT_COLUMNS), delivery);
        return Json.object()
                .put("gridColumns", grid.columns())
                .set("items", grid.items(grid.blocks().layout(ALIAS)));
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        Blocks blocks = new Blocks(value);
        inspect(blocks, blocks.layout(ALIAS), type, parts);
    }

    /** Only the areas that are served: search must not show what the page does not. */
    private static void inspect(Blocks blocks, JsonNode entries, DataType type, Parts parts) {
        for (JsonNode entry : entries) {
            Block block = blocks.take(entry);
            if (block != null) {
                parts.block(block);
                JsonNode configured = Grid.find(
                        type.setting("blocks"),
                        "contentElementTypeKey",
                        block.content().type().toString());
                for (JsonNode area : Json.member(configured, "areas")) {
                    inspect(
                            blocks,
                            Grid.find(
                                            entry.path("areas"),
                                            "key",
                                            Json.member(area, "key").asText())
                                    .path("items"),
                            type,
                            parts);
                }
            }
        }
    }

    @Override
    public boolean isEmpty(JsonNode value) {
        return new Blocks(value).layout(ALIAS).isEmpty();
    }

    private record Grid(Blocks blocks, DataType type, int columns, Delivery delivery) {
        ArrayNode items(JsonNode entries) {
            ArrayNode items = Json.array();
            for (JsonNode entry : entries) {
                Block block = blocks.take(entry);
                ObjectNode delivered = block == null ? null : delivery.block(block);
                if (block != null && delivered != null) {
                    JsonNode configured = find(
                            type.setting("blocks"),
                            "contentElementTypeKey",
                            block.content().type().toString());
                    ObjectNode item = items.addObject()
                            .put("rowSpan", entry.path("rowSpan").asInt(1))
                            .put("columnSpan", entry.path("columnSpan").asInt(columns))
                            .put(
                                    "areaGridColumns",
                                    Json.member(configured, "areaGridColumns").asInt(columns));
                    item.set("areas", areas(Json.member(configured, "areas"), entry.path("areas")));
                    item.setAll(delivered);
                }
            }
            return items;
        }

        /** In the configured order. An area that the data type no longer has is not served. */
        private ArrayNode areas(JsonNode configured, JsonNode stored) {
            ArrayNode areas = Json.array();
            for (JsonNode area : configured) {
                areas.addObject()
                        .put("alias", Json.member(area, "alias").asText(""))
                        .put("rowSpan", Json.member(area, "rowSpan").asInt(1))
                        .put("columnSpan", Json.member(area, "columnSpan").asInt(columns))
                        .set(
                                "items",
                                items(find(
                                                stored,
                                                "key",
                                                Json.member(area, "key").asText())
                                        .path("items")));
            }
            return areas;
        }

        private static JsonNode find(JsonNode list, String member, String key) {
            for (JsonNode entry : list) {
                if (Json.member(entry, member).asText().equalsIgnoreCase(key)) {
                    return entry;
                }
            }
            return MissingNode.getInstance();
        }
    }
}
