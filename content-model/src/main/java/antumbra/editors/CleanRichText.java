package antumbra.editors;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Rich text as it is served: sanitised, with its links, images and blocks resolved. */
final class CleanRichText {
    /** As a tree of JSON, markup takes seven times the room. */
    private static final int MAX_TREE_CHARACTERS = 16 << 20;

    private final Delivery delivery;
    private final boolean asJson;
    private final Map<Element, RichTextLinks.Link> links = new HashMap<>();
    private long treeCharacters;

    CleanRichText(Delivery delivery) {
        this.delivery = delivery;
        asJson = delivery.richText().asJson();
    }

    ObjectNode of(String markup) {
        long[] paidFor = {markup.length()};
        return finish(MarkupReader.read(markup, this::fold, size -> {
            delivery.unfolded(Math.max(0, size - paidFor[0]));
            paidFor[0] = Math.max(0, paidFor[0] - size);
        }));
    }

    ObjectNode finish(Element parsed) {
        Element body = clean(parsed.childNodes());
        return asJson ? new RichTextJson(links).root(body) : Json.object().put("markup", markup(body));
    }

    String fold(Element parent, List<Node> run) {
        Element body = clean(run);
        if (!asJson) {
            return markup(body);
        }
        String json = new RichTextJson(links).part(parent, body, treeCharacters > MAX_TREE_CHARACTERS);
        treeCharacters += json.length();
        return json;
    }

    private Element clean(List<Node> nodes) {
        Element body = HtmlAllowList.clean(nodes, delivery.richText().embedHosts());
        links.clear();
        for (Element anchor : body.select("a[href]")) {
            RichTextLinks.Link link = RichTextLinks.resolve(anchor, delivery);
            if (link != null) {
                links.put(anchor.removeAttr("href").removeAttr("type"), link);
            }
        }
        body.select("img[data-udi]").forEach(this::resolveImage);
        body.select("umb-rte-block, umb-rte-block-inline").forEach(CleanRichText::resolveBlock);
        return body;
    }

    private void resolveImage(Element image) {
        Udi item = Udi.parse(image.attr("data-udi"), Udi.MEDIA);
        Delivery.FileLink file = item == null ? null : delivery.file(item.id());
        String[] stored = image.attr("src").split("(?=\\?)", 2);
        image.attr("src", (file == null ? stored[0] : file.url()) + (asJson || stored.length == 1 ? "" : stored[1]))
                .removeAttr("data-udi")
                .removeAttr("data-caption");
    }

    private static void resolveBlock(Element tag) {
        Udi key = Udi.parse(
                tag.attr(tag.hasAttr("data-content-key") ? "data-content-key" : "data-content-udi"), "element");
        tag.empty().removeAttr("data-content-key").removeAttr("data-content-udi");
        if (key != null) {
            tag.attr("data-content-id", key.id().toString());
        }
    }

    private String markup(Element body) {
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
}
