package antumbra.webhooks;

import static java.util.Objects.requireNonNull;

import antumbra.content.PropertyValue;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.model.Json;
import antumbra.routing.Route;
import antumbra.schema.ContentType;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Pages and media as the Delivery API writes them when nothing is expanded. A cluster test holds the two equal. */
record ItemJson(PublishedSite site, ApiOptions options) {
    /** Without {@code cultures}. */
    ObjectNode page(Page page, List<PropertyValue> values) {
        return reference(page).set("properties", properties(page, values));
    }

    /**
     * A type that does not vary has no cultures to hold its route and properties, so they stand beside its identity.
     *
     * @param languages one page in each of its public languages
     * @param maxBytes once it is larger, the other languages are left out: it will not be sent
     */
    ObjectNode extended(List<Page> languages, List<PropertyValue> values, long maxBytes) {
        Page first = languages.get(0);
        ObjectNode json = first.type().variesByCulture() ? identity(first) : page(first, values);
        ObjectNode cultures = json.putObject("cultures");
        long bytes = 0;
        for (Page page : varying(languages).toList()) {
            if (bytes <= maxBytes) {
                ObjectNode culture =
                        route(page).<ObjectNode>without("queryString").set("properties", properties(page, values));
                cultures.set(page.culture(), culture);
                bytes += Json.bytes(culture).length;
            }
        }
        return json;
    }

    static ArrayNode publishDates(List<Page> languages) {
        ArrayNode dates = Json.array();
        varying(languages)
                .forEach(page -> dates.addObject()
                        .put("culture", page.culture())
                        .put("date", date(page.variant().updateDate())));
        return dates;
    }

    /** Without its focal point and crops. */
    ObjectNode media(Media item, List<PropertyValue> values) {
        ObjectNode properties = properties(type(item), values, site.schema().defaultCulture());
        properties.properties().removeIf(property -> property.getKey().startsWith("umbraco"));
        return reference(item).set("properties", properties);
    }

    ObjectNode reference(Page page) {
        ObjectNode json = identity(page).set("route", route(page));
        return json.set("properties", Json.object());
    }

    ObjectNode reference(Media item) {
        Optional<MediaFile> file = Optional.ofNullable(item.file());
        Optional<MediaFile.Picture> picture = file.map(MediaFile::picture);
        return Json.object()
                .put("id", item.id().toString())
                .put("name", item.name())
                .put("mediaType", type(item).alias())
                .put("url", file.map(options.mediaUrls::of).orElse(""))
                .put("extension", file.map(MediaFile::extension).orElse(null))
                .put("width", picture.map(MediaFile.Picture::width).orElse(null))
                .put("height", picture.map(MediaFile.Picture::height).orElse(null))
                .put(
                        "bytes",
                        file.filter(stored -> stored.key() != null)
                                .map(MediaFile::bytes)
                                .orElse(null))
                .set("properties", Json.object());
    }

    ObjectNode route(Page page) {
        Route route = requireNonNull(site.route(page.id(), page.culture()));
        ObjectNode json = Json.object()
                .put("path", options.trailingSlash ? route.path() : route.path().replaceFirst("(?<=.)/$", ""))
                .putNull("queryString");
        json.putObject("startItem").put("id", route.rootId().toString()).put("path", route.rootSegment());
        return json;
    }

    ContentType type(Media item) {
        return requireNonNull(site.schema().contentType(item.mediaType()));
    }

    private ObjectNode properties(Page page, List<PropertyValue> values) {
        return properties(page.type(), values, page.culture());
    }

    private ObjectNode properties(ContentType type, List<PropertyValue> values, String culture) {
        return new Unexpanded(this, culture, 0)
                .properties(type, property -> PropertyValue.pick(values, site.schema(), type, property, culture, null));
    }

    private static Stream<Page> varying(List<Page> languages) {
        return languages.stream().filter(page -> page.type().variesByCulture());
    }

    private static ObjectNode identity(Page page) {
        return Json.object()
                .put("id", page.id().toString())
                .put("contentType", page.type().alias())
                .put("name", page.name())
                .put("createDate", date(page.outline().createDate()))
                .put("updateDate", date(page.variant().updateDate()));
    }

    private static String date(Instant time) {
        return time.truncatedTo(ChronoUnit.MICROS)
                .atOffset(ZoneOffset.UTC)
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }
}
