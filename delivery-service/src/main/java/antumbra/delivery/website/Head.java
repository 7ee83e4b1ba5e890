package antumbra.delivery.website;

import antumbra.delivery.links.Links;
import antumbra.model.Urls;
import antumbra.site.Page;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** The tags that every page gets, whatever its template. The rest of the template's output stays as it was written. */
final class Head {
    private static final int MAX_HEAD = 2 << 20;

    private final Element tags = new Element("head");

    Head(String robots) {
        tags.appendElement("meta").attr("name", "robots").attr("content", robots);
    }

    /** @param number which page of a paged list this is */
    void link(Links links, Page page, int number) {
        tags.appendElement("link")
                .attr("rel", "canonical")
                .attr("href", Urls.withSuffix(links.canonical(page), number > 1 ? "page=" + number : ""));
        List<Page> translations = number > 1 ? List.of() : links.translations(page);
        for (Page translation : translations.size() > 1 ? translations : List.<Page>of()) {
            alternate(translation.culture(), links.canonical(translation));
            if (links.isDefault(translation.culture())) {
                alternate("x-default", links.canonical(translation));
            }
        }
    }

    private void alternate(String language, String url) {
        tags.appendElement("link")
                .attr("rel", "alternate")
                .attr("hreflang", language)
                .attr("href", url);
    }

    /** A template's own canonical or hreflang links stand. Its own robots tag goes, since the header would disagree. The result is in parts, so the page is not copied. */
    List<CharSequence> into(String html) {
        Element head = headOf(html);
        for (String own : List.of("link[rel=canonical]", "link[hreflang]")) {
            if (head.selectFirst(own) != null) {
                tags.select(own).remove();
            }
        }
        Element charset = head.selectFirst("meta[charset]");
        int place = Math.max(
                0, Math.min((charset == null ? head : charset).sourceRange().endPos(), html.length()));
        List<MatchResult> others = RobotsMetas.in(html);
        List<CharSequence> result = new ArrayList<>();
        copy(html, 0, place, others, result);
        tags.children().forEach(tag -> result.add("\n" + tag.outerHtml()));
        copy(html, place, html.length(), others, result);
        return result;
    }

    /** The body is never parsed: its tree would take thirty times the room of the page. */
    private static Element headOf(String html) {
        try (StreamParser parser = new StreamParser(Parser.htmlParser().setTrackPosition(true))
                .parse(html.substring(0, Math.min(html.length(), MAX_HEAD)), "")) {
            return parser.stream()
                    .filter(element -> element.nameIs("head"))
                    .findFirst()
                    .orElseGet(() -> new Element("head"));
        }
    }

    private static void copy(String html, int from, int to, List<MatchResult> without, List<CharSequence> result) {
        int at = from;
        for (MatchResult tag : without) {
            if (tag.start() >= from && tag.end() <= to) {
                result.add(CharBuffer.wrap(html, at, tag.start()));
                at = tag.end();
            }
        }
        result.add(CharBuffer.wrap(html, at, to));
    }
}
