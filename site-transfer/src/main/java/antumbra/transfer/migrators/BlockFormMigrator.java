package antumbra.transfer.migrators;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Blocks from before Umbraco 15, with UDIs and with properties as members, get keys and lists of values. */
@API(status = API.Status.INTERNAL)
public final class BlockFormMigrator extends PropertyMigrator {
    public BlockFormMigrator() {
        super("", "");
    }

    /** The form changed and the editors' aliases did not. */
    @Override
    public boolean applies(@Nullable String exported, DataType target) {
        return ValueMigration.holdsBlocks(target);
    }

    @Override
    public JsonNode migrate(JsonNode value, DataType target, Migration migration) {
        JsonNode json = Json.unwrap(value).deepCopy();
        if (!(ValueMigration.blocksOf(json) instanceof ObjectNode blocks)
                || blocks.path("contentData").valueStream().noneMatch(BlockFormMigrator::isOld)) {
            return value;
        }
        ArrayNode exposed = blocks.putArray("expose");
        for (String member : List.of("contentData", "settingsData")) {
            JsonNode old = blocks.path(member);
            ArrayNode elements = blocks.putArray(member);
            for (JsonNode element : old) {
                UUID key = BlockValue.key(
                        element.path(isOld(element) ? "udi" : "key").asText());
                UUID type = Ids.parse(element.path("contentTypeKey").asText());
                if (key == null || type == null) {
                    return value;
                }
                elements.add(
                        isOld(element)
                                ? BlockValue.element(
                                        key, type, ((ObjectNode) element).remove(List.of("contentTypeKey", "udi")))
                                : element);
                if (member.equals("contentData")) {
                    exposed.add(BlockValue.exposure(key));
                }
            }
        }
        rekey(Json.member(blocks, "layout"));
        return json;
    }

    private static boolean isOld(JsonNode element) {
        return element.hasNonNull("udi")
                && !(element.hasNonNull("key") && element.path("values").isArray());
    }

    private static void rekey(JsonNode layout) {
        if (layout instanceof ObjectNode entry) {
            for (String part : List.of("content", "settings")) {
                JsonNode udi = entry.remove(part + "Udi");
                UUID key = udi == null ? null : BlockValue.key(udi.asText());
                if (key != null) {
                    entry.put(part + "Key", key.toString());
                }
            }
        }
        layout.forEach(BlockFormMigrator::rekey);
    }
}
