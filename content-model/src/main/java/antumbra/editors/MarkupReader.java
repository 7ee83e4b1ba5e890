package antumbra.editors;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Parses HTML as a browser does, in bounded memory. A tree takes thirty times the room of its markup, and the parser
 * opens each unclosed tag again in every paragraph. So whenever the tree has grown, its finished nodes are folded into
 * the text that they will be written as. An ordinary text is never folded.
 */
final class MarkupReader {
    /** Writes finished siblings, and leaves them as they are. */
    @FunctionalInterface
    interface Folder {
        String fold(Element parent, List<Node> run);
    }

    /** What a {@link Folder} made of the nodes that stood here. jsoup writes it out unescaped. */
    static final class Folded extends DataNode {
        Folded(String written) {
            super(written);
        }
    }

    private static final int FOLD_AT = 20_000;
    private static final int MAX_UNFOLDED = 100_000;
    private static final int CHARACTERS_TO_A_NODE = 8;
    /** The parser looks through all open elements for a tag. So many of those looks count as one character. */
    private static final int LOOKS_TO_A_CHARACTER = 32;

    private final String markup;
    private final Folder folder;
    private final LongConsumer meter;
    private final int foldAt;
    private @Nullable Element top;
    private long size;
    private int grown;
    private int unfolded;

    MarkupReader(String markup, Folder folder, LongConsumer meter, int foldAt) {
        this.markup = markup;
        this.folder = folder;
        this.meter = meter;
        this.foldAt = foldAt;
    }

    /**
     * The body element.
     *
     * @param meter hears of each part's size as HTML before that part is written, and may throw
     * @throws InvalidValue if the markup unfolds past {@link ContentLimits#MAX_HTML_MEGABYTES}
     */
    static Element read(String markup, Folder folder, LongConsumer meter) {
        return new MarkupReader(markup, folder, meter, FOLD_AT).read();
    }

    Element read() {
        Element body = Document.createShell("").body();
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parseFragment(new Source(), body, "")) {
            top = parser.document().firstElementChild();
            for (Iterator<Element> finished = parser.iterator(); finished.hasNext(); ) {
                grow(1 + finished.next().attributesSize());
            }
            body.appendChildren(parser.completeFragment());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        count(body.childNodes());
        return body;
    }

    private void grow(int nodes) {
        grown += nodes;
        if (grown >= foldAt && top != null) {
            grown = 0;
            unfolded = 0;
            foldWithin(top);
        }
    }

    /** An open element is its parent's last child, or else was put before a table that is. */
    private void foldWithin(Element parent) {
        int children = parent.childNodeSize();
        int open = children > 1 && parent.childNode(children - 1).nameIs("table") ? children - 2 : children - 1;
        if (parent.nameIs("template")) {
            // Here that rule does not hold.
            parent.forEachNode(this::keep);
            return;
        }
        for (int i = Math.max(0, open); i < children; i++) {
            keep(parent.childNode(i));
            if (parent.childNode(i) instanceof Element child) {
                foldWithin(child);
            }
        }
        // A first text stays, since a line break after <pre> is written in a way of its own.
        int from = children > 0 && parent.childNode(0) instanceof org.jsoup.nodes.TextNode ? 1 : 0;
        while (from < open && parent.childNode(from) instanceof Folded) {
            from++;
        }
        if (from < open) {
            fold(parent, from, open);
        }
    }

    private void fold(Element parent, int from, int to) {
        List<Node> children = new ArrayList<>(parent.childNodes());
        List<Node> run = children.subList(from, to);
        count(run);
        Folded folded = new Folded(folder.fold(parent, run));
        run.clear();
        children.add(from, folded);
        parent.empty().appendChildren(children);
    }

    private void keep(Node node) {
        unfolded += 1 + node.attributesSize();
        if (unfolded > MAX_UNFOLDED) {
            throw new InvalidValue(TextNode.valueOf(markup), "HTML with fewer tags left open");
        }
    }

    private void count(List<Node> nodes) {
        long[] more = {0};
        nodes.forEach(node -> node.forEachNode(each -> more[0] += size(each)));
        spend(more[0]);
    }

    private void spend(long more) {
        size += more;
        meter.accept(more);
        if (size > ContentLimits.MAX_HTML_MEGABYTES << 20) {
            throw new InvalidValue(
                    TextNode.valueOf(markup),
                    "HTML of at most " + ContentLimits.MAX_HTML_MEGABYTES + " MB once its open tags are closed");
        }
    }

    private static long size(Node node) {
        if (node instanceof org.jsoup.nodes.TextNode text) {
            return escapedLength(text.getWholeText());
        }
        long size = node instanceof Element element ? 2L * element.tagName().length() + "<></>".length() : 0;
        if (node instanceof Element && node.attributesSize() > 0) {
            for (Attribute attribute : node.attributes()) {
                size += attribute.getKey().length() + escapedLength(attribute.getValue()) + " =''".length();
            }
        }
        return size;
    }

    /** The most that text can take as HTML. */
    static long escapedLength(String text) {
        long length = text.length();
        for (int i = 0; i < text.length(); i++) {
            length += switch (text.charAt(i)) {
                case '<', '>' -> 3;
                case '&', '\'' -> 4;
                case '"', '\u00a0' -> 5;
                case '\t', '\n' -> 0;
                default -> text.charAt(i) < ' ' ? 5 : 0;
            };
        }
        return length;
    }

    /** The parser asks for more between two tokens, also where it has finished no element for long. */
    private final class Source extends StringReader {
        Source() {
            super(markup);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, length);
            if (read > 0 && top != null) {
                long tags = 0;
                for (int i = offset; i < offset + read; i++) {
                    tags += into[i] == '<' ? 1 : 0;
                }
                spend(tags * (depth(top) / LOOKS_TO_A_CHARACTER));
                grow(read / CHARACTERS_TO_A_NODE);
            }
            return read;
        }

        private static int depth(Node from) {
            int depth = 0;
            for (Node at = from.lastChild(); at != null; depth++) {
                Node before = at.nameIs("table") && at.childNodeSize() == 0 ? at.previousSibling() : null;
                at = before == null ? at.lastChild() : before;
            }
            return depth;
        }
    }
}
