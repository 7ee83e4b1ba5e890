package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.media.Framing;
import antumbra.media.MediaUrls;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.UUID;

/** Delivers single values on a site with one page. JSON is written with single quotes. */
record Delivering(boolean asJson) implements Delivery {
    static final String PAGE = "7c1e52aa-0b3d-4f60-9a11-5d2c8e47b901";
    static final String GONE = "00000000-0000-4000-8000-00000000dead";
    static final String ROUTE = "{'path':'/gala/','queryString':null,'startItem':{'id':'r','path':'harbour'}}";

    static JsonNode json(String text) {
        String filled = text.replace("$route", ROUTE)
                .replace("$udi", "umb://document/" + PAGE.replace("-", ""))
                .replace("$page", PAGE)
                .replace("$gone", GONE);
        try {
            return Json.MAPPER
                    .reader()
                    .with(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_SINGLE_QUOTES)
                    .readTree(filled);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    static DataType type(String editor, String configuration) {
        return new DataType(
                UUID.randomUUID(),
                editor,
                "Umbraco." + editor,
                null,
                null,
                json(requireNonNullElse(configuration, "{}")));
    }

    /** As a client would parse it. */
    JsonNode deliver(DataType type, JsonNode stored) {
        return Json.read(Json.write(PropertyEditors.builtIn().deliver(stored, type, this)), JsonNode.class);
    }

    @Override
    public JsonNode reference(UUID document) {
        return document.toString().equals(PAGE) ? json("{'name':'Gala'}") : null;
    }

    @Override
    public Destination destination(UUID document, String culture) {
        return document.toString().equals(PAGE)
                ? new Destination(document, "Gala", "event", (ObjectNode) json(ROUTE))
                : null;
    }

    @Override
    public ObjectNode block(Block block) {
        return Json.object().put("content", block.content().key().toString());
    }

    @Override
    public RichTextOptions richText() {
        return new RichTextOptions(asJson, Set.of("www.youtube.com"));
    }

    @Override
    public ObjectNode media(UUID item, Framing own) {
        return null;
    }

    @Override
    public FileLink file(UUID item) {
        return null;
    }

    @Override
    public MediaUrls mediaUrls() {
        return new MediaUrls("/media");
    }
}
