package antumbra.transfer.migrators;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apiguardian.api.API;

/** Nested Content's items become blocks with the same keys. */
@API(status = API.Status.INTERNAL)
public final class NestedContentMigrator extends PropertyMigrator {
    static final String FROM = "Umbraco.NestedContent";
    static final String TO = "Umbraco.BlockList";

    private static final String TYPE = "ncContentTypeAlias";

    public NestedContentMigrator() {
        super(FROM, TO);
    }

    @Override
    public JsonNode migrate(JsonNode value, DataType target, Migration migration) {
        JsonNode items = Json.unwrap(value);
        if (!items.isArray() || !items.valueStream().allMatch(item -> item.has(TYPE))) {
            return value;
        }
        BlockValue blocks = new BlockValue(TO);
        for (JsonNode item : items) {
            ContentType type = migration.schema().documentType(item.get(TYPE).asText());
            if (type == null) {
                migration.warn("an item of Nested Content has the type " + Rejection.quote(item.get(TYPE))
                        + ", which is neither in the export nor on the site. It is kept unseen.");
            }
            blocks.add(
                    blocks.layout,
                    item.path("key").asText(),
                    type == null ? Ids.derive("documenttype", item.get(TYPE).asText()) : type.id(),
                    item.<ObjectNode>deepCopy().remove(List.of("key", "name", "PropType", TYPE)));
        }
        return items.isEmpty() ? NullNode.getInstance() : blocks.json();
    }
}
