package antumbra.transfer.deploy;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An artifact being written. As in Deploy's, what is null, false or empty is left out, which keeps diffs small. */
final class ArtifactJson {
    final ObjectNode json = Json.object();

    ArtifactJson with(String member, @Nullable Object value) {
        JsonNode node = value == null ? null : tree(value);
        if (node != null && !node.equals(BooleanNode.FALSE) && !(node.isArray() && node.isEmpty())) {
            json.set(member, node);
        }
        return this;
    }

    /** Adds the members that end every artifact. */
    ObjectNode named(String udi) {
        json.put("Udi", udi).put(Artifact.FORMAT_MEMBER, Artifact.FORMAT);
        return json;
    }

    private static JsonNode tree(Object value) {
        if (value instanceof List<?> list) {
            return Json.array().addAll(list.stream().map(ArtifactJson::tree).toList());
        }
        return value instanceof ArtifactJson nested
                ? nested.json
                : value instanceof JsonNode node ? node : Json.MAPPER.valueToTree(value);
    }
}
