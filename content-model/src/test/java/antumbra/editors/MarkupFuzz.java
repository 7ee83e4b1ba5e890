package antumbra.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;

/** Rich text: what is served runs no script, and neither folding nor the quick path for plain markup changes it. */
public final class MarkupFuzz {
    public static final int LONGEST = 32 << 10;
    public static final int MOST_MILLIS = 3000;

    private static final Set<String> ACTIVE = Set.of(
            "script",
            "style",
            "svg",
            "math",
            "object",
            "embed",
            "form",
            "base",
            "meta",
            "link",
            "template",
            "noscript");
    private static final Pattern SCRIPT_URL =
            Pattern.compile("(?i)javascript:|vbscript:|data:(?!image/(?:png|jpeg|gif|webp|avif);)");
    private static final int FOLDED_UP_TO = 4096;
    private static final int NEVER = Integer.MAX_VALUE;

    private MarkupFuzz() {}

    public static List<String> seeds() {
        return List.of(
                "<h2>Tides</h2>\n<p>High <em>and</em>&nbsp;low<br>water</p><ul><li>Ebb<li><b><i>x</b>y</ul><pre>\n a\n</pre>",
                "<table><caption>c<tr><td>1<td><font size=1><p>2</tr>stray<b>x</table><select><option>o</select>",
                "<a href='/{localLink:" + Delivering.PAGE
                        + "}?a#b' data-onclick=x>l</a><a href=' java&#9;script:x'>j</a>",
                "<img src='data:image/png;base64,x' data-udi='umb://media/1' onerror=x style='color:rgb(1,2,3);top:0'>",
                "<iframe src='https://www.youtube.com/e'>t</iframe><svg><style><a>x</style><![CDATA[c]]></svg><math><mi>m</math>",
                "<template><p>t</template><textarea>a</textarea><script>a</script><!-- c --><noscript><p>n</noscript>",
                "<umb-rte-block data-content-key='" + Delivering.PAGE
                        + "'><p>a<p>b</umb-rte-block><form><div>f</form>g");
    }

    public static void check(byte[] input) {
        String markup = new String(input, UTF_8);
        JsonNode html;
        try {
            html = MarkupReaderTest.served(markup, false, NEVER);
        } catch (InvalidValue pastALimit) {
            assertThat(input.length).isGreaterThan(1000);
            return;
        }
        checkInert(html.get("markup").asText());
        JsonNode tree = MarkupReaderTest.served(markup, true, NEVER);
        if (PlainMarkup.isPlain(markup)) {
            assertThat(html.get("markup").asText()).isEqualTo(markup);
            assertThat(PlainMarkup.text(markup)).isEqualTo(MarkupReaderTest.words(markup, NEVER));
        }
        // Folding at every other node takes quadratic time, which the real threshold does not.
        if (input.length <= FOLDED_UP_TO) {
            assertThat(MarkupReaderTest.served(markup, false, 2)).as("HTML").isEqualTo(html);
            assertThat(MarkupReaderTest.served(markup, true, 2)).as("JSON").isEqualTo(tree);
            assertThat(letters(markup, 2)).as("letters").isEqualTo(letters(markup, NEVER));
        }
    }

    /** Without spaces: where jsoup puts one around a block depends on its neighbours, which a fold can hide. */
    private static String letters(String markup, int foldAt) {
        return MarkupReaderTest.words(markup, foldAt).replaceAll("[\\x00-\\x20\\xa0\\xad\\u200b]", "");
    }

    /** Parses it again, since what counts is the tree that a browser makes of it. */
    private static void checkInert(String served) {
        for (org.jsoup.nodes.Element element : Jsoup.parseBodyFragment(served).getAllElements()) {
            assertThat(ACTIVE.contains(element.normalName())).as(served).isFalse();
            if (element.nameIs("iframe")) {
                assertThat(element.attr("src").strip()).matches("(?is)(https:)?//www\\.youtube\\.com([/?#].*)?");
            }
            for (Attribute attribute : element.attributes()) {
                String name = attribute.getKey();
                String value = attribute.getValue().replaceAll("[\\x00-\\x20]", "");
                boolean acts = name.startsWith("on")
                        || name.equals("srcdoc")
                        || (name.matches("href|src|poster|cite")
                                && SCRIPT_URL.matcher(value).lookingAt())
                        || (name.equals("style") && value.matches("(?is).*(?:url\\(|expression\\(|\\\\).*"));
                assertThat(acts).as(served).isFalse();
            }
        }
    }
}
