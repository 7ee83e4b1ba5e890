package antumbra.editors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class PlainMarkupTest {
    private static final List<String> TAGS = List.of(
            "p",
            "p",
            "h2",
            "h3",
            "ul",
            "ol",
            "li",
            "li",
            "blockquote",
            "b",
            "b",
            "em",
            "span",
            "code",
            "sup",
            "a",
            "P");
    private static final List<String> TEXTS = List.of(
            "word",
            "two words",
            " ",
            "\n",
            "\t ",
            "<br>",
            "&amp;",
            "&lt;",
            "&gt;",
            "&nbsp;",
            "\"it's\"",
            "é漢",
            "\u2003",
            ";");
    private static final List<String> FLAWS = List.of(
            "<",
            ">",
            "&",
            "&quot;",
            "</p>",
            "<p>",
            "</br>",
            "<br/>",
            "\r\n",
            "\u00a0",
            "\u00ad",
            "\u200b",
            "\0",
            "\u0085",
            "<!--",
            "<script>",
            "<p onclick=x>",
            "</>",
            "\ud83d",
            "😀");

    private final Random random = new Random(1);

    @Test
    void whatItCallsPlainIsWhatTheParserMakesOfIt() {
        int plain = 0;
        for (int i = 0; i < 30_000; i++) {
            String markup = markup(0);
            if (PlainMarkup.isPlain(markup)) {
                plain++;
                assertSameAsParsed(markup);
            }
        }
        assertThat(plain).isBetween(5000, 25_000);
    }

    @Test
    void everyCharacterThatItPassesIsWrittenAsItIs() {
        String passed = IntStream.range(0, 0x10000)
                .mapToObj(Character::toString)
                .filter(PlainMarkup::isPlain)
                .collect(Collectors.joining("x"));

        assertThat(passed).contains("ß", "漢").doesNotContain("<", "&");
        assertSameAsParsed(passed);
    }

    @Test
    void anArticleIsPlainAndAnAttributeIsNot() {
        assertThat(PlainMarkup.text("<h2>Tides</h2>\n<p>High <em>and</em>&nbsp;low<br>water</p><ul><li>Ebb</li></ul>"))
                .isEqualTo("Tides High and low water Ebb");
        assertThat(PlainMarkup.text("<p class=\"lead\">Tides</p>")).isNull();
    }

    private static void assertSameAsParsed(String markup) {
        assertThat(HtmlAllowList.clean(
                                org.jsoup.Jsoup.parseBodyFragment(markup).body().childNodes(), Set.of())
                        .html())
                .isEqualTo(markup);
        assertThat(PlainMarkup.text(markup))
                .as(markup)
                .isEqualTo(Jsoup.parseBodyFragment(markup).body().text());
    }

    private String markup(int depth) {
        StringBuilder markup = new StringBuilder();
        for (int parts = random.nextInt(depth == 0 ? 5 : 3); parts > 0; parts--) {
            int choice = random.nextInt(20);
            String tag = any(TAGS);
            markup.append(
                    choice == 0
                            ? any(FLAWS)
                            : choice < 9 || depth == 10
                                    ? any(TEXTS)
                                    : "<" + tag + ">" + markup(depth + 1) + "</" + tag + ">");
        }
        return markup.toString();
    }

    private String any(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
