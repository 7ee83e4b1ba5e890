package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** HTML with internal links and blocks, stored as {@code {markup, blocks}}. */
public final class RichTextEditor implements PropertyEditor {
    private static final String ALIAS = "Umbraco.RichText";
    private static final Pattern EMPTY = Pattern.compile("\\s*(?:<p>\\s*</p>\\s*)?");

    @Override
    public Set<String> aliases() {
        return Set.of(ALIAS, "Umbraco.TinyMCE");
    }

    @Override
    public JsonNode read(JsonNode value, DataType type) {
        JsonNode json = Json.unwrap(value);
        if (!json.has("markup")) {
            if (value.isContainerNode()) {
                throw new InvalidValue(value, "HTML, or an object with markup and blocks");
            }
            json = Json.object().put("markup", value.asText());
        }
        if (json.path("blocks").isObject()) {
            Blocks.read(json.get("blocks"));
        }
        return EMPTY.matcher(json.path("markup").asText("")).matches() ? NullNode.getInstance() : json;
    }

    @Override
    public JsonNode deliver(JsonNode value, DataType type, Delivery delivery) {
        String markup = value.get("markup").asText();
        ObjectNode json = !delivery.richText().asJson() && PlainMarkup.isPlain(markup)
                ? Json.object().put("markup", markup)
                : cleaned(markup, delivery);
        Blocks blocks = new Blocks(value.path("blocks"));
        return json.set("blocks", blocks.deliver(blocks.layout(ALIAS), delivery));
    }

    private static ObjectNode cleaned(String markup, Delivery delivery) {
        Element body = HtmlAllowList.clean(markup, delivery.richText().embedHosts());
        Map<Element, RichTextLinks.Link> links = resolveLinks(body, delivery);
        boolean asJson = delivery.richText().asJson();
        for (Element image : body.select("img[data-udi]")) {
            Udi item = Udi.parse(image.attr("data-udi"), Udi.MEDIA);
            Delivery.FileLink file = item == null ? null : delivery.file(item.id());
            String[] stored = image.attr("src").split("(?=\\?)", 2);
            image.attr("src", (file == null ? stored[0] : file.url()) + (asJson || stored.length == 1 ? "" : stored[1]))
                    .removeAttr("data-udi")
                    .removeAttr("data-caption");
        }
        for (Element tag : body.select("umb-rte-block, umb-rte-block-inline")) {
            Udi key = Udi.parse(
                    tag.attr(tag.hasAttr("data-content-key") ? "data-content-key" : "data-content-udi"), "element");
            tag.empty().removeAttr("data-content-key").removeAttr("data-content-udi");
            if (key != null) {
                tag.attr("data-content-id", key.id().toString());
            }
        }
        return asJson ? new RichTextJson(links).root(body) : Json.object().put("markup", markup(body, links));
    }

    /** Strips each internal link of its stored address, and says where it leads. */
    private static Map<Element, RichTextLinks.Link> resolveLinks(Element body, Delivery delivery) {
        Map<Element, RichTextLinks.Link> links = new HashMap<>();
        for (Element anchor : body.select("a[href]")) {
            RichTextLinks.Link link = RichTextLinks.resolve(anchor, delivery);
            if (link != null) {
                links.put(anchor.removeAttr("href").removeAttr("type"), link);
            }
        }
        return links;
    }

    private static String markup(Element body, Map<Element, RichTextLinks.Link> links) {
        links.forEach((anchor, link) -> {
            Delivery.Destination destination = link.destination();
            Delivery.FileLink file = link.file();
            if (file != null) {
                anchor.attr("href", file.url() + link.query())
                        .attr("data-destination-id", file.id().toString())
                        .attr("data-destination-type", file.mediaType())
                        .attr("data-link-type", "Media");
            }
            if (destination != null) {
                anchor.attr("href", link.after(destination.route().path("path").asText()))
                        .attr(
                                "data-start-item-path",
                                destination.route().at("/startItem/path").asText())
                        .attr(
                                "data-start-item-id",
                                destination.route().at("/startItem/id").asText())
                        .attr("data-destination-id", destination.id().toString())
                        .attr("data-destination-type", destination.contentType())
                        .attr("data-link-type", "Content");
            }
        });
        return body.html();
    }

    @Override
    public void inspect(JsonNode value, DataType type, Parts parts) {
        String markup = value.get("markup").asText();
        parts.text(() -> Objects.requireNonNullElseGet(
                PlainMarkup.text(markup),
                () -> Jsoup.parseBodyFragment(markup).body().text()));
        RichTextLinks.inspect(markup, parts);
        Blocks blocks = new Blocks(value.path("blocks"));
        blocks.inspect(blocks.layout(ALIAS), parts);
    }
}
