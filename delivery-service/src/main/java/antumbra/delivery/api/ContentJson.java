package antumbra.delivery.api;

import static java.util.Objects.requireNonNullElseGet;

import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.site.ItemFaults;
import antumbra.delivery.site.SiteView;
import antumbra.model.Json;
import antumbra.routing.Route;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;

/** Pages in the Delivery API's shapes, for one response. */
public final class ContentJson {
    private static final int MAX_UNWRITTEN = 20;

    private final SiteView site;
    private final boolean trailingSlash;
    private final PropertiesJson properties;
    private final ItemFaults faults;

    ContentJson(SiteView site, Renderers settings) {
        this.site = site;
        trailingSlash = settings.trailingSlash;
        properties = new PropertiesJson(this, site, settings);
        faults = settings.faults;
    }

    PropertiesJson properties() {
        return properties;
    }

    /** Renders pages as the query's {@code expand} and {@code fields} ask. Past the first few, each is written out at once, to keep a long list small.
     *
     * @param listing whether a page whose values fail is given without them
     */
    Function<Page, JsonNode> renderer(QueryParameters query, boolean listing) {
        PropertySpec expand = PropertySpec.parse("expand", query.first("expand"));
        PropertySpec fields = PropertySpec.parse("fields", query.first("fields"));
        int[] rendered = {0};
        return page -> {
            ObjectNode values = listing
                    ? faults.orNull(site, page.id(), () -> properties.of(page, expand, fields))
                    : properties.of(page, expand, fields);
            JsonNode content =
                    reference(page, requireNonNullElseGet(values, Json::object)).set("cultures", cultures(page));
            return ++rendered[0] <= MAX_UNWRITTEN ? content : written(content);
        };
    }

    static JsonNode written(JsonNode tree) {
        return Json.MAPPER
                .getNodeFactory()
                .rawValueNode(new com.fasterxml.jackson.databind.util.RawValue(Json.asRaw(tree)));
    }

    ObjectNode reference(Page page, ObjectNode values) {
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
        for (String culture : page.type().variesByCulture() ? site.cultures(page) : List.<String>of()) {
            Page translation = site.schema().culture(culture) == null ? null : site.page(page.id(), culture);
            if (translation != null) {
                json.set(culture, route(translation));
            }
        }
        return json;
    }

    /** As .NET writes it: no trailing zeros in the fraction. */
    static String date(Instant time) {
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
