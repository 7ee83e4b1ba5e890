package antumbra.editors;

import antumbra.model.Urls;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Internal links in rich text: {@code /{localLink:GUID}} or the older {@code /{localLink:UDI}}, and a suffix. */
final class RichTextLinks {
    /** It leads to a page or to a file; a dead link has neither. */
    record Link(Delivery.@Nullable Destination destination, Delivery.@Nullable FileLink file, String suffix) {
        /** The query and the anchor alone: a slash before them would turn the home page's "/" into another host's address. */
        String query() {
            return suffix.replaceFirst("^[^?#]*", "");
        }

        /** A page's address may have a query of its own. */
        String after(String address) {
            return Urls.withSuffix(address, query());
        }
    }

    private static final Pattern LOCAL =
            Pattern.compile("/?(?:\\{|%7B)localLink:([^{}%]{1,100})(?:}|%7D)", Pattern.CASE_INSENSITIVE);

    private RichTextLinks() {}

    static boolean isLocal(String href) {
        return LOCAL.matcher(href).lookingAt();
    }

    /** Null for a link that is not internal. */
    static @Nullable Link resolve(Element anchor, Delivery delivery) {
        String href = anchor.attr("href").strip();
        Matcher local = LOCAL.matcher(href);
        if (!local.lookingAt()) {
            return null;
        }
        Udi udi = Udi.parse(local.group(1), anchor.attr("type").equalsIgnoreCase(Udi.MEDIA) ? Udi.MEDIA : Udi.DOCUMENT);
        String culture = anchor.attr("data-culture");
        return new Link(
                udi != null && udi.isDocument()
                        ? delivery.destination(udi.id(), culture.isBlank() ? null : culture)
                        : null,
                udi != null && udi.isMedia() ? delivery.file(udi.id()) : null,
                href.substring(local.end()));
    }

    static void inspect(String markup, Parts parts) {
        // Most texts have no link, and this is much quicker to rule out than either pattern.
        if (!markup.contains("://") && !markup.contains("k:") && !markup.contains("K:")) {
            return;
        }
        Udi.findAll(markup).stream().filter(Udi::isMedia).forEach(udi -> parts.link(udi.id()));
        LOCAL.matcher(markup)
                .results()
                .map(link -> Udi.parse(link.group(1), Udi.DOCUMENT))
                .forEach(udi -> {
                    if (udi != null && udi.isDocument()) {
                        parts.link(udi.id());
                    }
                });
    }
}
