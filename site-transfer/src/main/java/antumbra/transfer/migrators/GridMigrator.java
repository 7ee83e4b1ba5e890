package antumbra.transfer.migrators;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A Grid's sections and rows become blocks with areas, and its controls blocks within them. */
@API(status = API.Status.INTERNAL)
public final class GridMigrator extends PropertyMigrator {
    static final String FROM = "Umbraco.Grid";
    static final String TO = "Umbraco.BlockGrid";
    static final int COLUMNS = 12;

    public GridMigrator() {
        super(FROM, TO);
    }

    @Override
    public JsonNode migrate(JsonNode value, DataType target, Migration migration) {
        JsonNode grid = Json.unwrap(value);
        if (!grid.path("sections").isArray()) {
            return value;
        }
        Conversion conversion = new Conversion(new BlockValue(TO), target, migration);
        conversion.container(
                conversion.blocks().layout,
                GridTypes.LAYOUT,
                grid,
                "sections",
                (section, into) -> section.path("rows").forEach(row -> conversion.row(row, into)));
        return conversion.blocks().layout.isEmpty()
                ? NullNode.getInstance()
                : conversion.blocks().json();
    }

    private record Conversion(BlockValue blocks, DataType target, Migration migration) {
        /**
         * Adds a layout or a row, and returns its entry. One that the data type does not have in that shape, because it was
         * renamed or removed or has one section, gets none: its content goes straight into the parent.
         */
        @Nullable
        ObjectNode container(
                ArrayNode parent, String prefix, JsonNode old, String member, BiConsumer<JsonNode, ArrayNode> fill) {
            UUID type = GridTypes.container(prefix, old.path("name").asText()).id();
            JsonNode parts = old.path(member);
            JsonNode areas = target.setting("blocks")
                    .valueStream()
                    .filter(block ->
                            block.path("contentElementTypeKey").asText().equals(type.toString())
                                    && block.path("areas").size() >= parts.size())
                    .findFirst()
                    .map(block -> block.path("areas"))
                    .orElse(null);
            if (areas == null) {
                parts.forEach(part -> fill.accept(part, parent));
                return null;
            }
            ObjectNode entry = add(parent, old.path("id").asText(), type, Json.object());
            ArrayNode filled = entry.putArray("areas");
            parts.forEach(part -> {
                JsonNode area = areas.path(filled.size());
                ArrayNode items =
                        filled.addObject().put("key", area.path("key").asText()).putArray("items");
                fill.accept(part, items);
                // A block's span counts in the columns of its area.
                items.forEach(item -> ((ObjectNode) item)
                        .put("columnSpan", area.path("columnSpan").asInt(COLUMNS)));
            });
            return entry;
        }

        void row(JsonNode row, ArrayNode parent) {
            ObjectNode entry = container(
                    parent,
                    GridTypes.ROW,
                    row,
                    "areas",
                    (area, into) -> area.path("controls").forEach(control -> control(control, into)));
            if (entry == null) {
                migration.warn("the grid's row " + Rejection.quote(row.path("name"))
                        + " is not in its data type; its content is kept, and its columns and settings are not.");
                return;
            }
            ObjectNode settings = settings(row);
            ArrayNode areas = Json.array();
            row.path("areas").forEach(area -> areas.add(settings(area)));
            if (areas.valueStream().anyMatch(area -> !area.isEmpty())) {
                settings.set("areas", areas);
            }
            if (!settings.isEmpty()) {
                blocks.addSettings(entry, GridTypes.SETTINGS.id(), settings);
            }
        }

        private static ObjectNode settings(JsonNode owner) {
            ObjectNode settings = Json.object();
            Stream.of("config", "styles")
                    .filter(name -> !owner.path(name).isEmpty())
                    .forEach(name -> settings.set(name, owner.get(name)));
            return settings;
        }

        private void control(JsonNode control, ArrayNode parent) {
            JsonNode value = control.path("value");
            String alias = control.at("/editor/alias").asText();
            if (Json.isBlank(value)) {
                return;
            }
            // Doc Type Grid Editor's controls are elements already.
            ContentType own = migration
                    .schema()
                    .documentType(value.path("dtgeContentTypeAlias").asText());
            if (own != null && value.path("value") instanceof ObjectNode values) {
                add(
                        parent,
                        value.path("id").asText(),
                        own.id(),
                        values.deepCopy().without("name"));
                return;
            }
            ObjectNode values = Json.object();
            ContentType type = switch (control.at("/editor/view").asText().matches("rte|media|embed")
                    ? control.at("/editor/view").asText()
                    : alias) {
                case "rte" -> {
                    values.set("rte", value);
                    yield GridTypes.RICH_TEXT;
                }
                case "headline" -> {
                    values.set("headline", value);
                    yield GridTypes.HEADLINE;
                }
                case "quote" -> {
                    values.set("quote", value);
                    yield GridTypes.QUOTE;
                }
                case "embed" -> {
                    values.put("url", value.path("url").textValue())
                            .set("embed", value.isTextual() ? value : value.path("preview"));
                    yield GridTypes.EMBED;
                }
                case "media" -> image(value, values) ? GridTypes.MEDIA : other(alias, value, values);
                default -> other(alias, value, values);
            };
            add(parent, "", type.id(), values);
        }

        private static boolean image(JsonNode value, ObjectNode values) {
            UUID media = BlockValue.key(value.path("udi").asText());
            if (media != null) {
                values.put("altText", value.path("altText").textValue())
                        .put("caption", value.path("caption").textValue())
                        .putArray("media")
                        .addObject()
                        .put("key", media.toString())
                        .put("mediaKey", media.toString())
                        .set("focalPoint", value.get("focalPoint"));
            }
            return media != null;
        }

        private ContentType other(String alias, JsonNode value, ObjectNode values) {
            if (alias.equals("macro")) {
                migration.omit("macros in grids, whose alias and parameters are kept");
            }
            values.put("editor", alias).set("value", value);
            return GridTypes.OTHER;
        }

        private ObjectNode add(ArrayNode parent, String key, UUID type, ObjectNode values) {
            return blocks.add(parent, key, type, values)
                    .put("columnSpan", target.setting("gridColumns").asInt(COLUMNS))
                    .put("rowSpan", 1);
        }
    }
}
