package antumbra.editors;

import antumbra.media.Framing;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Several picked items, stored as an array of UDIs. */
@API(status = API.Status.STABLE)
public final class TreePickerEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.MultiNodeTreePicker");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        ArrayNode udis = Json.array();
        TextListEditor.entries(value, ",")
                .forEach(entry -> udis.add(Udi.read(entry, entity(type)).toString()));
        return udis;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        if (entity(type).equals("member")) {
            return MemberPickerEditor.UNSUPPORTED;
        }
        return Json.array()
                .addAll(items(value)
                        .map(udi -> deliver(udi, delivery))
                        .filter(Objects::nonNull)
                        .toList());
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        items(value).forEach(udi -> parts.link(udi.id()));
    }

    @Override
    public Scalar.Kind scalarKind(DataType type) {
        return Scalar.Kind.ID;
    }

    private static @Nullable JsonNode deliver(Udi udi, Delivery delivery) {
        if (udi.isDocument()) {
            return delivery.reference(udi.id());
        }
        ObjectNode media = delivery.media(udi.id(), Framing.NONE);
        return media == null ? null : media.remove(List.of("focalPoint", "crops"));
    }

    private static Stream<Udi> items(JsonNode udis) {
        return StreamSupport.stream(udis.spliterator(), false)
                .map(udi -> Udi.read(udi, Udi.DOCUMENT))
                .filter(Udi::isContent);
    }

    private static String entity(DataType type) {
        JsonNode source =
                type.setting("startNode").isMissingNode() ? type.setting("treeSource") : type.setting("startNode");
        String entity = Json.member(source, "type")
                .asText(Json.member(source, "objectType").asText(""))
                .toLowerCase(Locale.ROOT);
        return entity.equals("member") || entity.equals(Udi.MEDIA) ? entity : Udi.DOCUMENT;
    }
}
