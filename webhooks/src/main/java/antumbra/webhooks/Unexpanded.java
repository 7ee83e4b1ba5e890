package antumbra.webhooks;

import static java.util.Objects.requireNonNullElse;

import antumbra.editors.Block;
import antumbra.editors.Delivery;
import antumbra.editors.Element;
import antumbra.editors.RichTextOptions;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaUrls;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.store.media.MediaTypes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What property editors are given for a webhook's body: picked pages and media without their own properties.
 *
 * @param nesting how many blocks lie around the properties
 */
record Unexpanded(ItemJson json, String culture, int nesting) implements Delivery {
    ObjectNode properties(ContentType type, Function<PropertyType, JsonNode> stored) {
        ObjectNode properties = Json.object();
        for (PropertyType property : schema().properties(type)) {
            properties.set(
                    property.alias(),
                    json.options().editors.deliver(stored.apply(property), schema().dataTypeOf(property), this));
        }
        return properties;
    }

    @Override
    public @Nullable JsonNode reference(UUID document) {
        return served(document, culture).map(json::reference).orElse(null);
    }

    @Override
    public @Nullable Destination destination(UUID document, @Nullable String language) {
        return Optional.ofNullable(language == null ? culture : schema().culture(language))
                .flatMap(known -> served(document, known))
                .map(page -> new Destination(page.id(), page.name(), page.type().alias(), json.route(page)))
                .orElse(null);
    }

    @Override
    public @Nullable ObjectNode media(UUID id, Framing own) {
        return live(id).map(item -> framed(item, own)).orElse(null);
    }

    @Override
    public @Nullable FileLink file(UUID id) {
        Media item = live(id).orElse(null);
        return item == null || item.file() == null
                ? null
                : new FileLink(
                        id, item.name(), json.type(item).alias(), mediaUrls().of(item.file()));
    }

    @Override
    public @Nullable ObjectNode block(Block block) {
        if (nesting == Block.MAX_NESTING) {
            throw Rejection.invalid("properties", "blocks can be nested at most " + Block.MAX_NESTING + " deep.");
        }
        ObjectNode content = block.isShownIn(culture) ? element(block.content()) : null;
        return content == null
                ? null
                : Json.object().<ObjectNode>set("content", content).set("settings", element(block.settings()));
    }

    @Override
    public MediaUrls mediaUrls() {
        return json.options().mediaUrls;
    }

    @Override
    public RichTextOptions richText() {
        return json.options().richText;
    }

    private @Nullable ObjectNode element(@Nullable Element element) {
        ContentType type = element == null ? null : schema().contentType(element.type());
        if (element == null || type == null) {
            return null;
        }
        ObjectNode properties = new Unexpanded(json, culture, nesting + 1)
                .properties(type, property -> element.value(property, culture, null, schema().defaultCulture()));
        return Json.object()
                .put("contentType", type.alias())
                .put("id", element.key().toString())
                .set("properties", properties);
    }

    private ObjectNode framed(Media item, Framing own) {
        Framing ofItem = MediaTypes.framing(schema(), json.type(item), item);
        Framing framing = own.over(requireNonNullElse(ofItem, Framing.NONE));
        boolean croppable = ofItem != null || !framing.crops().isEmpty();
        return json.reference(item)
                .<ObjectNode>set("focalPoint", Json.MAPPER.valueToTree(framing.focalPoint()))
                .set("crops", croppable ? Json.MAPPER.valueToTree(framing.crops()) : null);
    }

    private Optional<Page> served(UUID document, String language) {
        return Optional.ofNullable(json.site().pageEvenIfProtected(document, language))
                .filter(page -> json.options().serves(page.type()));
    }

    private Optional<Media> live(UUID id) {
        return json.site().mediaLineage(id).stream().findFirst();
    }

    private Schema schema() {
        return json.site().schema();
    }
}
