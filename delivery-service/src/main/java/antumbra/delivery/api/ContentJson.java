package antumbra.delivery.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.delivery.site.Page;
import antumbra.delivery.site.Site;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.routing.Route;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Pages in the Delivery API's shapes. */
public final class ContentJson {
    private final Site site;
    private final PropertyEditors editors;

    public ContentJson(Site site, PropertyEditors editors) {
        this.site = site;
        this.editors = editors;
    }

    ObjectNode content(Page page) {
        ObjectNode json = Json.object()
                .put("contentType", page.type().alias())
                .put("name", page.name())
                .put("createDate", page.outline().createDate().toString())
                .put("updateDate", page.variant().updateDate().toString());
        json.set("route", route(page));
        json.put("id", page.id().toString());
        json.set("properties", properties(page));
        json.set("cultures", cultures(page));
        return json;
    }

    public ObjectNode route(Page page) {
        Route route = site.route(page);
        ObjectNode json = Json.object().put("path", route.path()).putNull("queryString");
        json.putObject("startItem").put("id", route.rootId().toString()).put("path", route.rootSegment());
        return json;
    }

    private ObjectNode properties(Page page) {
        Schema schema = site.schema();
        List<PropertyValue> values = site.item(page).values();
        ObjectNode json = Json.object();
        for (PropertyType property : schema.properties(page.type())) {
            JsonNode value = PropertyValue.pick(values, schema, page.type(), property, page.culture(), null);
            json.set(property.alias(), editors.deliver(value, requireNonNull(schema.dataType(property.dataType()))));
        }
        return json;
    }

    private ObjectNode cultures(Page page) {
        ObjectNode json = Json.object();
        if (page.type().variesByCulture()) {
            for (Variant variant : page.outline().variants()) {
                String culture = site.schema()
                        .culture(requireNonNullElse(
                                variant.culture(), site.schema().defaultCulture()));
                Page translation = culture == null ? null : site.page(page.id(), culture);
                if (translation != null) {
                    json.set(translation.culture(), route(translation));
                }
            }
        }
        return json;
    }
}
