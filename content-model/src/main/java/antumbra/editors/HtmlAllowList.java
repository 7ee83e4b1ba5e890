package antumbra.editors;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** What rich text may contain when it is served. Everything else is taken out; what is stored is never changed. */
final class HtmlAllowList {
    private static final Set<String> TAGS = words("""
            a abbr address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup dd del
            details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i iframe img ins kbd li
            mark nav ol p picture pre q rp rt ruby s samp section small source span strike strong sub summary sup table
            tbody td tfoot th thead time tr track tt u ul var video wbr umb-rte-block umb-rte-block-inline""");
    private static final Set<String> PLAIN_ATTRIBUTES = words("""
            abbr align allow allowfullscreen alt bgcolor border cellpadding cellspacing class color colspan controls
            datetime decoding dir download face frameborder headers height hreflang id kind label lang loading loop media
            muted open playsinline preload referrerpolicy rel reversed role rowspan sandbox scope scrolling size sizes
            span srclang srcset start summary target title translate type valign value width""");
    private static final Set<String> URL_ATTRIBUTES = words("cite href poster src");
    private static final Pattern CUSTOM_ATTRIBUTE = Pattern.compile("(?:data|aria)-[a-z0-9_-]+");
    private static final int MAX_DECLARATIONS = 1000;
    private static final Pattern SAFE_URL = Pattern.compile(
            "(?:https?|mailto|tel|sms|s?ftp|webcal|geo|whatsapp|skype):.*|[^:/?#]*(?:[/?#].*)?",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern INLINE_IMAGE =
            Pattern.compile("data:image/(?:png|jpeg|gif|webp|avif);base64,.*", Pattern.CASE_INSENSITIVE);
    private static final Pattern EMBED =
            Pattern.compile("(?:https:)?//([a-z0-9.-]+)(?:[/?#].*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern STYLE_PROPERTY = Pattern.compile(
            "(?:background|border|font|list-style|margin|padding|text|vertical|white|word|line|letter)(?:-[a-z-]+)?"
                    + "|(?:m(?:in|ax)-)?(?:width|height)|color|float|clear|display|aspect-ratio|object-fit|table-layout|caption-side|direction");
    private static final Pattern STYLE_VALUE =
            Pattern.compile("(?:(?:rgba?|hsla?|calc|var)\\(|[\\p{L}\\p{N}\\s#%.,'\"+/!)-])++");

    private HtmlAllowList() {}

    /** A body element with a clean copy of the nodes. */
    static org.jsoup.nodes.Element clean(List<Node> nodes, Set<String> embedHosts) {
        Document clean = Document.createShell("");
        clean.outputSettings().prettyPrint(false);
        org.jsoup.nodes.Element body = clean.body();
        nodes.forEach(node -> copy(node, body, embedHosts));
        return body;
    }

    /** jsoup's own cleaner would drop what is folded. The parser nests at most 512 deep. */
    private static void copy(Node node, org.jsoup.nodes.Element into, Set<String> embedHosts) {
        if (node instanceof TextNode text) {
            into.appendChild(new TextNode(text.getWholeText()));
        } else if (node instanceof MarkupReader.Folded folded) {
            copyFolded(folded.getWholeData(), into);
        } else if (node instanceof org.jsoup.nodes.Element frame && frame.nameIs("iframe")) {
            Matcher source = EMBED.matcher(frame.attr("src").strip());
            if (source.matches() && embedHosts.contains(source.group(1).toLowerCase(Locale.ROOT))) {
                into.appendChild(withSafeAttributes(frame));
            }
        } else if (node instanceof org.jsoup.nodes.Element element) {
            org.jsoup.nodes.Element parent = TAGS.contains(element.normalName())
                    ? withSafeAttributes(element).appendTo(into)
                    : into;
            for (int i = 0; i < element.childNodeSize(); i++) {
                copy(element.childNode(i), parent, embedHosts);
            }
        }
    }

    /** jsoup doubles a line break that opens a {@code pre}, since browsers drop one, but only if it is a text node. */
    private static void copyFolded(String written, org.jsoup.nodes.Element into) {
        if (written.startsWith("\n") && into.nameIs("pre") && into.childNodeSize() == 0) {
            into.appendText("\n").appendChild(new MarkupReader.Folded(written.substring(1)));
        } else if (!written.isEmpty()) {
            into.appendChild(new MarkupReader.Folded(written));
        }
    }

    private static org.jsoup.nodes.Element withSafeAttributes(org.jsoup.nodes.Element element) {
        org.jsoup.nodes.Element copy = new org.jsoup.nodes.Element(element.tag(), null);
        if (element.attributesSize() > 0) {
            for (Attribute attribute : element.attributes()) {
                if (isSafeAttribute(element.tagName(), attribute)) {
                    copy.attributes().put(attribute.getKey(), attribute.getValue());
                }
            }
        }
        if (copy.hasAttr("style")) {
            cleanStyle(copy);
        }
        return copy;
    }

    /** Whether the address is relative, or has a scheme that runs no script. */
    static boolean isSafeUrl(String url) {
        // Browsers pass over control characters and spaces when they read a scheme.
        return SAFE_URL.matcher(url.replaceAll("[\\x00-\\x20]", "")).matches();
    }

    /** Whether a {@code data-} attribute can lose that prefix without becoming one that browsers or React act on. */
    static boolean isInert(String name) {
        return !name.matches(
                "on.*|.*(?:href|src|action|html).*|style|cite|poster|data|background|ping|is|ref|key|children|route");
    }

    private static boolean isSafeAttribute(String tag, Attribute attribute) {
        String name = attribute.getKey();
        if (URL_ATTRIBUTES.contains(name)) {
            String url = attribute.getValue().strip();
            return isSafeUrl(url)
                    || RichTextLinks.isLocal(url)
                    || (tag.equals("img") && INLINE_IMAGE.matcher(url).matches());
        }
        return PLAIN_ATTRIBUTES.contains(name)
                || name.equals("style")
                || (name.equals("name") && tag.equals("a"))
                || CUSTOM_ATTRIBUTE.matcher(name).matches();
    }

    private static void cleanStyle(org.jsoup.nodes.Element element) {
        List<String> declarations = Stream.of(element.attr("style").split(";", MAX_DECLARATIONS))
                .filter(part -> !part.isBlank())
                .toList();
        List<String> safe =
                declarations.stream().filter(HtmlAllowList::isSafeDeclaration).toList();
        if (safe.isEmpty()) {
            element.removeAttr("style");
        } else if (safe.size() < declarations.size()) {
            element.attr("style", String.join(";", safe).strip());
        }
    }

    private static boolean isSafeDeclaration(String declaration) {
        String[] parts = declaration.toLowerCase(Locale.ROOT).split(":", 2);
        return parts.length == 2
                && parts[1].length() <= 500
                && STYLE_PROPERTY.matcher(parts[0].strip()).matches()
                && STYLE_VALUE.matcher(parts[1]).matches();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split("\\s+"));
    }
}
