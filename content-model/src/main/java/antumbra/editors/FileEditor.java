package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import org.apiguardian.api.API;

/** The address of an uploaded file, and for the image cropper also its focal point and crops. */
@API(status = API.Status.STABLE)
public final class FileEditor implements PropertyEditor {
    private static final String CROPPER = "Umbraco.ImageCropper";

    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.UploadField", CROPPER);
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Json.unwrap(value);
        if (!json.isTextual() && !json.isObject()) {
            throw new InvalidValue(value, "a file's address, or an object with src");
        }
        return url(json).isBlank() ? NullNode.getInstance() : json;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        String url = delivery.mediaUrls().ofStored(url(value));
        if (!type.editor().equalsIgnoreCase(CROPPER)) {
            return TextNode.valueOf(url);
        }
        ObjectNode json = Json.object().put("url", url);
        json.set("focalPoint", value.get("focalPoint"));
        ArrayNode crops = json.putArray("crops");
        // The data type says which crops there are; the value only where each is cut.
        for (JsonNode configured : type.setting("crops")) {
            String alias = Json.member(configured, "alias").asText();
            ObjectNode crop = crops.addObject()
                    .put("alias", alias)
                    .put("width", Json.member(configured, "width").asInt())
                    .put("height", Json.member(configured, "height").asInt())
                    .putNull("coordinates");
            for (JsonNode cut : value.path("crops")) {
                if (cut.path("alias").asText().equalsIgnoreCase(alias)) {
                    crop.set("coordinates", cut.get("coordinates"));
                }
            }
        }
        return json;
    }

    private static String url(JsonNode value) {
        return (value.isObject() ? value.path("src") : value).asText("");
    }
}
