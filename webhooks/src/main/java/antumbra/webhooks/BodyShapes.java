package antumbra.webhooks;

import antumbra.json.ContentJson;
import antumbra.json.PropertySpec;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/** The parts of the Delivery API's items that Umbraco's webhook bodies are made of. */
record BodyShapes(ContentJson json) {
    ObjectNode page(Page page) {
        return idFirst(page, properties(page));
    }

    /**
     * A type that does not vary has no cultures to hold its route and properties, so they stand beside its identity.
     *
     * @param languages one page in each of its public languages
     * @param maxBytes once it is larger, the other languages are left out: it will not be sent
     */
    ObjectNode extended(List<Page> languages, long maxBytes) {
        Page first = languages.get(0);
        ObjectNode body = first.type().variesByCulture()
                ? idFirst(first, Json.object()).remove(List.of("route", "properties"))
                : page(first);
        ObjectNode cultures = body.putObject("cultures");
        long bytes = 0;
        for (Page page : varying(languages).toList()) {
            if (bytes <= maxBytes) {
                ObjectNode culture =
                        json.route(page).<ObjectNode>without("queryString").set("properties", properties(page));
                cultures.set(page.culture(), culture);
                bytes += Json.bytes(culture).length;
            }
        }
        return body;
    }

    ObjectNode media(Media item) {
        return json.media(item, json.properties(item, PropertySpec.BARE, PropertySpec.BARE))
                .remove(List.of("focalPoint", "crops", "createDate", "updateDate"));
    }

    static ArrayNode publishDates(List<Page> languages) {
        ArrayNode dates = Json.array();
        varying(languages)
                .forEach(page -> dates.addObject()
                        .put("culture", page.culture())
                        .put("date", ContentJson.date(page.variant().updateDate())));
        return dates;
    }

    private ObjectNode idFirst(Page page, ObjectNode values) {
        return Json.object().put("id", page.id().toString()).setAll(json.reference(page, values));
    }

    private ObjectNode properties(Page page) {
        return json.properties(page, PropertySpec.BARE, PropertySpec.BARE);
    }

    private static Stream<Page> varying(List<Page> languages) {
        return languages.stream().filter(page -> page.type().variesByCulture());
    }
}
