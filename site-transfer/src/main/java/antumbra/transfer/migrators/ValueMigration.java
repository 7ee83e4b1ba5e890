package antumbra.transfer.migrators;

import antumbra.editors.Block;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Runs the property migrators on a value, and then on the values of its blocks at any depth.
 *
 * @param exportedEditor gives the editor that a type's property had in the export, or null where that is not known
 */
@API(status = API.Status.INTERNAL)
public record ValueMigration(
        Iterable<PropertyMigrator> migrators,
        Migration migration,
        BiFunction<ContentType, PropertyType, @Nullable String> exportedEditor) {
    static boolean holdsBlocks(DataType type) {
        return type.editor().matches("(?i)Umbraco\\.(?:BlockList|BlockGrid|SingleBlock|RichText|TinyMCE)");
    }

    /** Rich text keeps its blocks beside its markup. */
    static JsonNode blocksOf(JsonNode value) {
        return value.has("markup") ? value.path("blocks") : value;
    }

    public JsonNode migrate(ContentType owner, PropertyType property, JsonNode value) {
        return migrate(owner, property, value, 0);
    }

    private JsonNode migrate(ContentType owner, PropertyType property, JsonNode exported, int depth) {
        DataType target = migration.schema().dataType(property.dataType());
        if (target == null || Json.isBlank(exported)) {
            return exported;
        }
        JsonNode value = exported;
        String editor = exportedEditor.apply(owner, property);
        for (PropertyMigrator migrator : migrators) {
            if (migrator.applies(editor, target)) {
                value = migrator.migrate(value, target, migration);
            }
        }
        JsonNode json = holdsBlocks(target) ? Json.unwrap(value) : value;
        if (!holdsBlocks(target) || blocksOf(json).path("contentData").isEmpty()) {
            return value;
        }
        if (depth == Block.MAX_NESTING) {
            throw Rejection.invalid(property.alias(), "blocks can be nested at most " + Block.MAX_NESTING + " deep.");
        }
        JsonNode copy = json.deepCopy();
        Stream.of("contentData", "settingsData")
                .forEach(member -> blocksOf(copy).path(member).forEach(element -> migrateElement(element, depth + 1)));
        return copy;
    }

    private void migrateElement(JsonNode json, int depth) {
        UUID key = Ids.parse(json.path("contentTypeKey").asText());
        ContentType type = key == null ? null : migration.schema().contentType(key);
        if (type == null || !(json instanceof ObjectNode element)) {
            return;
        }
        if (element.hasNonNull("key") && element.path("values").isArray()) {
            for (JsonNode entry : element.get("values")) {
                migrateMember(type, entry.path("alias").asText(), entry, "value", depth);
            }
        } else {
            element.properties().stream()
                    .map(Map.Entry::getKey)
                    .toList()
                    .forEach(alias -> migrateMember(type, alias, element, alias, depth));
        }
    }

    private void migrateMember(ContentType type, String alias, JsonNode holder, String member, int depth) {
        PropertyType property = migration.schema().property(type, alias);
        if (property != null && holder instanceof ObjectNode object && object.has(member)) {
            object.set(member, migrate(type, property, object.get(member), depth));
        }
    }
}
