package antumbra.transfer.migrators;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.apiguardian.api.API;

/** Nested Content becomes a Block List of the same element types. */
@API(status = API.Status.INTERNAL)
public final class NestedContentDataTypeMigrator extends ReplaceEditorMigrator {
    public NestedContentDataTypeMigrator() {
        super(NestedContentMigrator.FROM, NestedContentMigrator.TO);
    }

    @Override
    protected JsonNode configuration(DataType old, Migration migration) {
        ObjectNode configuration = Json.object();
        ArrayNode blocks = configuration.putArray("blocks");
        for (JsonNode allowed : old.setting("contentTypes")) {
            String alias = requireNonNullElse(
                    Json.member(allowed, "ncAlias").textValue(),
                    Json.member(allowed, "alias").asText());
            ContentType type = migration.schema().documentType(alias);
            if (type == null) {
                migration.warn(
                        "the element type " + Rejection.quote(alias) + " is neither in the export nor on the site.");
            } else {
                blocks.addObject()
                        .put("contentElementTypeKey", type.id().toString())
                        .put("label", Json.member(allowed, "nameTemplate").textValue());
            }
        }
        ObjectNode limits = configuration.putObject("validationLimit");
        Map.of("min", "minItems", "max", "maxItems").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(limit -> old.setting(limit.getValue()).asInt() > 0)
                .forEach(limit ->
                        limits.put(limit.getKey(), old.setting(limit.getValue()).asInt()));
        return configuration;
    }
}
