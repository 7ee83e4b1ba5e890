package antumbra.editors;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Map;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Cleaned rich text as a tree of JSON elements. */
record RichTextJson(Map<Element, RichTextLinks.Link> links) {
    /** Deeper markup is given as its text, since a client's JSON parser has a limit too. */
    private static final int MAX_DEPTH = 60;

    ObjectNode root(Element body) {
        return element(body, 0).put("tag", "#root");
    }

    /**
     * Some of a parent's children, as the entries of an array without its brackets.
     *
     * @param flat whether to give their text alone
     */
    String part(Element parent, Element children, boolean flat) {
        int depth = parent.parents().size();
        if (parent.closest("pre") != null) {
            children.tagName("pre");
        }
        ArrayNode entries = flat || depth > MAX_DEPTH ? flattened(children) : children(children, depth);
        String json = Json.asRaw(entries);
        return json.substring(1, json.length() - 1);
    }

    private ObjectNode element(Element element, int depth) {
        ObjectNode json = Json.object().put("tag", element.tagName());
        json.set("attributes", attributes(element));
        return json.set("elements", children(element, depth));
    }

    private ArrayNode children(Element element, int depth) {
        ArrayNode children = Json.array();
        for (Node child : element.childNodes()) {
            if (child instanceof Element nested && depth < MAX_DEPTH) {
                children.add(element(nested, depth + 1));
            } else if (child instanceof Element nested) {
                children.addAll(flattened(nested));
            } else if (child instanceof org.jsoup.nodes.TextNode text && isKept(text)) {
                children.add(text(text.getWholeText()));
            } else if (child instanceof MarkupReader.Folded folded) {
                add(folded, children);
            }
        }
        return children;
    }

    /** What was folded within it came first, since the last children are those that stay open. */
    private static ArrayNode flattened(Element element) {
        ArrayNode entries = Json.array();
        element.nodeStream(MarkupReader.Folded.class).forEach(folded -> add(folded, entries));
        return entries.add(text(element.text()));
    }

    private static void add(MarkupReader.Folded folded, ArrayNode entries) {
        if (!folded.getWholeData().isEmpty()) {
            entries.addRawValue(new RawValue(folded.getWholeData()));
        }
    }

    /** Line breaks between tags are layout, except in preformatted text. A space between inline elements is text. */
    private static boolean isKept(org.jsoup.nodes.TextNode text) {
        Element parent = (Element) text.parent();
        return !text.getWholeText().matches("[\\r\\n]*") || (parent != null && parent.closest("pre") != null);
    }

    private static ObjectNode text(String text) {
        return Json.object()
                .put("tag", "#text")
                .put(
                        "text",
                        text.replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace(">", "&gt;")
                                .replace("\u00a0", "&nbsp;"));
    }

    private ObjectNode attributes(Element element) {
        ObjectNode json = Json.object();
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey();
            String bare = name.startsWith("data-") ? name.substring("data-".length()) : name;
            json.put(!element.hasAttr(bare) && HtmlAllowList.isInert(bare) ? bare : name, attribute.getValue());
        }
        RichTextLinks.Link link = links.get(element);
        Delivery.Destination destination = link == null ? null : link.destination();
        Delivery.FileLink file = link == null ? null : link.file();
        if (link != null && file != null) {
            json.put("href", file.url() + link.query())
                    .put("destinationId", file.id().toString())
                    .put("destinationType", file.mediaType())
                    .put("linkType", "Media");
        }
        if (link != null && destination != null) {
            json.set(
                    "route",
                    destination
                            .route()
                            .deepCopy()
                            .put("queryString", link.suffix().isEmpty() ? null : link.suffix()));
            json.put("destinationId", destination.id().toString())
                    .put("destinationType", destination.contentType())
                    .put("linkType", "Content");
        }
        return json;
    }
}
