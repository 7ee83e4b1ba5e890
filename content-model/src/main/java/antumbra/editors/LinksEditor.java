package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Links to documents, media or other sites. */
@API(status = API.Status.STABLE)
public final class LinksEditor implements PropertyEditor {
    @Override
    public Set<String> aliases() {
        return Set.of("Umbraco.MultiUrlPicker");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode links = Json.unwrap(value);
        if (!links.isArray()
                || !StreamSupport.stream(links.spliterator(), false).allMatch(JsonNode::isObject)) {
            throw new InvalidValue(value, "a list of links, each with a udi or a url");
        }
        links.forEach(LinksEditor::target);
        return links.isEmpty() ? NullNode.getInstance() : links;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        ArrayNode links = Json.array();
        for (JsonNode stored : value) {
            Udi target = target(stored);
            Delivery.Destination destination = target != null && target.isDocument()
                    ? delivery.destination(target.id(), text(stored, "culture"))
                    : null;
            String address =
                    requireNonNullElse(text(stored, "url"), "") + requireNonNullElse(text(stored, "queryString"), "");
            Delivery.FileLink file = target != null && target.isMedia() ? delivery.file(target.id()) : null;
            if (file != null) {
                links.add(link(stored, file.url() + requireNonNullElse(text(stored, "queryString"), ""), null)
                        .put("title", requireNonNullElse(text(stored, "name"), file.name()))
                        .put("destinationId", file.id().toString())
                        .put("destinationType", file.mediaType())
                        .put("linkType", "Media"));
            } else if (destination != null || (target == null && HtmlAllowList.isSafeUrl(address))) {
                links.add(link(stored, address, destination));
            }
        }
        return links;
    }

    private static ObjectNode link(JsonNode stored, String address, Delivery.@Nullable Destination destination) {
        String title = text(stored, "name");
        ObjectNode link = Json.object()
                .put("url", destination == null ? address : null)
                .put("queryString", text(stored, "queryString"))
                .put("title", title == null && destination != null ? destination.name() : title)
                .put("target", text(stored, "target"))
                .put(
                        "destinationId",
                        destination == null ? null : destination.id().toString())
                .put("destinationType", destination == null ? null : destination.contentType());
        link.set("route", destination == null ? null : destination.route());
        return link.put("linkType", destination == null ? "External" : "Content")
                .put("culture", destination == null ? null : text(stored, "culture"));
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        for (JsonNode stored : value) {
            Udi target = target(stored);
            if (target != null && target.isContent()) {
                parts.link(target.id());
            }
        }
    }

    private static @Nullable Udi target(JsonNode link) {
        if (text(link, "udi") != null) {
            return Udi.read(Json.member(link, "udi"), Udi.DOCUMENT);
        }
        return text(link, "unique") == null ? null : Udi.read(link, Udi.DOCUMENT);
    }

    private static @Nullable String text(JsonNode link, String member) {
        JsonNode value = Json.member(link, member);
        return Json.isBlank(value) ? null : value.asText();
    }
}
