package antumbra.editors;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MarkupReaderTest {
    private static final List<String> PIECES = List.of(
            "<p>",
            "</p>",
            "<div>",
            "</div>",
            "<b>",
            "</b>",
            "<ul><li>",
            "<li>",
            "</ul>",
            "<table><tr><td>",
            "<td>",
            "<tr>",
            "</table>",
            "<br>",
            "word ",
            "x",
            " ",
            "&amp;",
            "<img src=a.png onerror=x>",
            "<script>a</script>",
            "<!-- c -->",
            "<h2>t</h2>",
            "<a href='https://example.org/'>l</a>",
            "<custom>c</custom>",
            "<pre>\n a\n</pre>");

    static JsonNode served(String markup, boolean asJson, int foldAt) {
        CleanRichText text = new CleanRichText(new Delivering(asJson));
        return Json.read(
                Json.bytes(text.finish(new MarkupReader(markup, text::fold, size -> {}, foldAt).read())),
                JsonNode.class);
    }

    static String words(String markup, int foldAt) {
        return MarkupText.words(new MarkupReader(markup, MarkupText::fold, size -> {}, foldAt).read());
    }

    @Test
    void foldingChangesNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            String markup =
                    random.ints(30, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
            assertThat(served(markup, false, 2)).as(markup).isEqualTo(served(markup, false, Integer.MAX_VALUE));
            assertThat(served(markup, true, 2)).as(markup).isEqualTo(served(markup, true, Integer.MAX_VALUE));
            assertThat(words(markup, 2)).as(markup).isEqualToIgnoringWhitespace(words(markup, Integer.MAX_VALUE));
        }
    }

    @Test
    void aFoldedLineBreakThatOpensPreformattedTextIsKept() {
        for (String markup :
                List.of("<pre><!--c-->\n", "<pre><svg>\n</p>", "<pre><!--c-->\n<b>a</b><b>b</b><b>c</b>")) {
            assertThat(served(markup, false, 2).get("markup").asText()).startsWith("<pre>\n\n");
        }
    }

    @Test
    void aLongTableIsNeverHeldAsATree() {
        String rows = "<tr><td>1</td><td>2</td></tr>".repeat(50_000);
        CleanRichText text = new CleanRichText(new Delivering(false));
        org.jsoup.nodes.Element body = MarkupReader.read("<table>" + rows + "</table>", text::fold, size -> {});

        assertThat(body.nodeStream().count()).isLessThan(40_000);
        assertThat(text.finish(body).get("markup").asText()).isEqualTo("<table><tbody>" + rows + "</tbody></table>");
    }

    @Test
    void foldingKeepsWordsApartAndWhole() {
        assertThat(words("<p>a<b>b</b><i>c</i> d</p><p>e<br>f</p>g".repeat(500), 2))
                .isEqualToNormalizingWhitespace("abc d e f g ".repeat(500));
    }
}
