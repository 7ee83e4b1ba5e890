package antumbra.delivery.website;

import antumbra.delivery.links.Links;
import antumbra.site.Page;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** The tags that every page gets, whatever its template. The rest of the template's output stays as it was written. */
final class Head {
    private final Element tags = new Element("head");

    Head(String robots) {
        tags.appendElement("meta").attr("name", "robots").attr("content", robots);
    }

    /** @param number which page of a paged list this is */
    void link(Links links, Page page, int number) {
        tags.appendElement("link")
                .attr("rel", "canonical")
                .attr("href", Links.withSuffix(links.canonical(page), number > 1 ? "page=" + number : ""));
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

    /** A template's own canonical or hreflang links stand. Its own robots tag goes, since the header would disagree. */
    String into(String html) {
        Document page = Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true));
        for (String own : List.of("link[rel=canonical]", "link[hreflang]")) {
            if (page.head().selectFirst(own) != null) {
                tags.select(own).remove();
            }
        }
        Element charset = page.head().selectFirst("meta[charset]");
        int place = (charset == null ? page.head() : charset).sourceRange().endPos();
        StringBuilder result = new StringBuilder(html);
        List<Range> others = page.select("meta[name=robots]").stream()
                .map(Element::sourceRange)
                .sorted(Comparator.comparingInt(range -> -range.startPos()))
                .toList();
        for (Range other : others) {
            result.delete(other.startPos(), other.endPos());
            place -= other.endPos() <= place ? other.endPos() - other.startPos() : 0;
        }
        return result.insert(
                        Math.max(0, Math.min(place, result.length())),
                        tags.children().stream()
                                .map(tag -> "\n" + tag.outerHtml())
                                .collect(Collectors.joining()))
                .toString();
    }
}
