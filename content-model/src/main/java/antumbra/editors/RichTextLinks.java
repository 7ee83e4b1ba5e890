package antumbra.editors;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Internal links in rich text: {@code /{localLink:GUID}} or the older {@code /{localLink:UDI}}, and a suffix. */
final class RichTextLinks {
    /** @param destination null for a dead link */
    record Link(Delivery.@Nullable Destination destination, String suffix) {}

    private static final Pattern LOCAL =
            Pattern.compile("/?(?:\\{|%7B)localLink:([^{}%]{1,100})(?:}|%7D)", Pattern.CASE_INSENSITIVE);

    private RichTextLinks() {}

    static boolean isLocal(String href) {
        return LOCAL.matcher(href).lookingAt();
    }

    /** Null for a link that is not internal. */
    static @Nullable Link resolve(org.jsoup.nodes.Element anchor, Delivery delivery) {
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
                href.substring(local.end()));
    }

    static void inspect(String markup, Parts parts) {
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
