package antumbra.transfer.xml;

import static java.util.Objects.requireNonNull;

import antumbra.model.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Builds elements from the parser's events, and stops it at a DTD or a limit. */
final class ElementTree extends DefaultHandler2 {

    private record Open(
            Map<String, String> attributes, List<XmlElement> children, StringBuilder text, StringBuilder cdata) {
        /** Indentation around a CDATA section is no part of the value. */
        String content() {
            String all = text.toString();
            String quoted = cdata.toString();
            return !quoted.isEmpty() && all.strip().equals(quoted.strip()) ? quoted : all;
        }
    }

    private final String file;
    private final int maxDepth;
    private final int maxElements;
    private final Deque<Open> open = new ArrayDeque<>();
    private int elements;
    private boolean inCdata;
    private @Nullable XmlElement root;

    ElementTree(String file, int maxDepth, int maxElements) {
        this.maxDepth = maxDepth;
        this.maxElements = maxElements;
        this.file = file;
    }

    XmlElement root() {
        return requireNonNull(root);
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        throw Rejection.invalid(file, "a DOCTYPE is not allowed, since DTDs and external entities are never read.");
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        if (open.size() == maxDepth) {
            throw Rejection.invalid(file, "elements are nested deeper than the limit of " + maxDepth + ".");
        }
        elements += 1 + attributes.getLength();
        if (elements > maxElements) {
            throw Rejection.invalid(
                    file, "there are more than the limit of " + maxElements + " elements and attributes.");
        }
        Map<String, String> byName = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            byName.put(attributes.getQName(i).toLowerCase(Locale.ROOT), attributes.getValue(i));
        }
        open.push(new Open(byName, new ArrayList<>(), new StringBuilder(), new StringBuilder()));
    }

    @Override
    public void startCDATA() {
        inCdata = true;
    }

    @Override
    public void endCDATA() {
        inCdata = false;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
        if (inCdata) {
            open.element().cdata().append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open closed = open.pop();
        XmlElement element = new XmlElement(name, closed.attributes(), closed.children(), closed.content());
        if (open.isEmpty()) {
            root = element;
        } else {
            open.element().children().add(element);
        }
    }
}
