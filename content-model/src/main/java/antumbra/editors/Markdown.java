package antumbra.editors;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Objects;
import org.apiguardian.api.API;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** Turns Markdown into HTML, in bounded time, memory and stack. */
@API(status = API.Status.INTERNAL)
public final class Markdown {
    static final String EDITOR = "Umbraco.MarkdownEditor";

    private static final int MAX_MARKS = 200_000;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LINK_MEGABYTES = 8;
    /** At worst, the parser reads a paragraph to its end for each mark in it. */
    private static final long MAX_MARKS_TIMES_LENGTH = 1_000_000_000;

    private static final String MARKS = "\n\r*_[]<>`&\\!#-+.)";
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder().build();

    private Markdown() {}

    /** Not yet sanitised. What is past a limit was not saved as Markdown by this version, and is shown as it was typed. */
    public static String html(String markdown) {
        try {
            return RENDERER.render(parse(markdown));
        } catch (InvalidValue pastALimit) {
            return "<pre>" + Entities.escape(markdown) + "</pre>";
        }
    }

    /** The limit that it passes, or null. */
    static @Nullable String fault(String markdown) {
        try {
            MarkupReader.read(RENDERER.render(parse(markdown)), (parent, run) -> "", size -> {});
            return null;
        } catch (InvalidValue pastALimit) {
            return pastALimit.getMessage();
        }
    }

    private static Node parse(String markdown) {
        checkMarks(markdown);
        Node document;
        try {
            document = PARSER.parse(markdown);
        } catch (StackOverflowError nested) {
            throw tooDeep(markdown);
        }
        // A link's address is written once for each reference to it.
        if (addresses(document, 0, markdown) > MAX_LINK_MEGABYTES << 20) {
            throw invalid(markdown, "whose links take at most " + MAX_LINK_MEGABYTES + " MB");
        }
        return document;
    }

    private static void checkMarks(String markdown) {
        long marks = 0;
        long work = 0;
        long inParagraph = 0;
        int paragraph = 0;
        int nesting = 0;
        boolean blank = true;
        boolean leading = true;
        for (int i = 0; i <= markdown.length(); i++) {
            char next = i < markdown.length() ? markdown.charAt(i) : '\n';
            if (i == markdown.length() || (next == '\n' && blank)) {
                work += inParagraph * (i - paragraph);
                inParagraph = 0;
                paragraph = i;
            }
            if (MARKS.indexOf(next) >= 0) {
                marks++;
                inParagraph += "*_[]<`".indexOf(next) >= 0 ? 1 : 0;
            }
            leading = next == '\n' || (leading && (next == '>' || next == ' '));
            nesting = next == '\n' ? 0 : nesting + (leading && next == '>' ? 1 : 0);
            blank = next == '\n' || (blank && (next == ' ' || next == '\t' || next == '\r'));
            if (nesting > MAX_DEPTH) {
                throw tooDeep(markdown);
            }
        }
        if (marks > MAX_MARKS || work > MAX_MARKS_TIMES_LENGTH) {
            throw invalid(
                    markdown,
                    marks > MAX_MARKS
                            ? "with at most " + ContentLimits.figure(MAX_MARKS) + " lines and marks"
                            : "with fewer marks in one paragraph");
        }
    }

    /** The length of the addresses and titles of the links beneath a node. */
    private static long addresses(Node node, int depth, String markdown) {
        if (depth > MAX_DEPTH) {
            throw tooDeep(markdown);
        }
        long length = node instanceof Link link
                ? length(link.getDestination(), link.getTitle())
                : node instanceof Image image ? length(image.getDestination(), image.getTitle()) : 0;
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            length += addresses(child, depth + 1, markdown);
        }
        return length;
    }

    private static long length(String address, @Nullable String title) {
        return (long) address.length() + Objects.toString(title, "").length();
    }

    private static InvalidValue tooDeep(String markdown) {
        return invalid(markdown, "nested at most " + MAX_DEPTH + " deep");
    }

    private static InvalidValue invalid(String markdown, String expected) {
        return new InvalidValue(TextNode.valueOf(markdown), "Markdown " + expected);
    }
}
