package antumbra.json;

import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.routing.Route;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.apiguardian.api.API;

/** Pages and media in the Delivery API's shapes, for one answer. It refuses an answer that grows past its limits. */
@API(status = API.Status.INTERNAL)
public final class ContentJson {
    private final ContentSource site;
    private final boolean trailingSlash;
    private final MediaJson media;
    private final PropertiesJson properties;

    public ContentJson(ContentSource site, DeliveryFormat format) {
        this.site = site;
        trailingSlash = format.trailingSlash();
        media = new MediaJson(site, format.mediaUrls);
        properties = new PropertiesJson(this, media, site, format);
    }

    /** Whether an answer was refused for its size, rather than for a fault of one item. */
    public static boolean isTooLarge(Throwable failure) {
        return failure instanceof Rejection refused && refused.code() == ProblemCode.ANSWER_TOO_LARGE;
    }

    public ObjectNode properties(Page page, PropertySpec expand, PropertySpec fields) {
        return properties.of(page, expand, fields);
    }

    public ObjectNode properties(Media item, PropertySpec expand, PropertySpec fields) {
        return properties.of(item, site.schema().defaultCulture(), expand, fields);
    }

    /** With the routes of its other languages. */
    public ObjectNode page(Page page, ObjectNode values) {
        return reference(page, values).set("cultures", cultures(page));
    }

    /** With its dates, and without its path. */
    public ObjectNode media(Media item, ObjectNode values) {
        return media.whole(item, values);
    }

    /** The tree as text, which takes a fraction of its room. */
    public static JsonNode written(JsonNode tree) {
        return Json.MAPPER.getNodeFactory().rawValueNode(new RawValue(Json.asRaw(tree)));
    }

    /** A page as another refers to it. */
    public ObjectNode reference(Page page, ObjectNode values) {
        ObjectNode json = Json.object()
                .put("contentType", page.type().alias())
                .put("name", page.name())
                .put("createDate", date(page.outline().createDate()))
                .put("updateDate", date(page.variant().updateDate()));
        json.set("route", route(page));
        return json.put("id", page.id().toString()).set("properties", values);
    }

    public ObjectNode route(Page page) {
        Route route = site.route(page);
        String path = trailingSlash || route.path().length() == 1
                ? route.path()
                : route.path().substring(0, route.path().length() - 1);
        ObjectNode json = Json.object().put("path", path).putNull("queryString");
        json.putObject("startItem").put("id", route.rootId().toString()).put("path", route.rootSegment());
        return json;
    }

    private ObjectNode cultures(Page page) {
        ObjectNode json = Json.object();
        if (page.type().variesByCulture()) {
            site.translations(page).forEach(translation -> json.set(translation.culture(), route(translation)));
        }
        return json;
    }

    /** As .NET writes it: no trailing zeros in the fraction. */
    public static String date(Instant time) {
        LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        StringBuilder text = new StringBuilder(utc.toString()).append(utc.getSecond() == 0 ? ":00." : ".");
        text.append(Integer.toString(1_000_000 + time.getNano() / 1000), 1, 7);
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end) + "Z";
    }
}
