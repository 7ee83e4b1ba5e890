package antumbra.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Markdown: it always gives HTML, and what saving accepts is also served. */
public final class MarkdownFuzz {
    public static final int LONGEST = 128 << 10;
    public static final int MOST_MILLIS = 5000;

    private MarkdownFuzz() {}

    public static List<String> seeds() {
        return List.of(
                "# T\n\n> - *a* **b** `c`\n>   1. [l](/u 't') ![i][r]\n\n[r]: <x>\n",
                "```x\ncode\n```\n<div>\n_h_ &amp; \\* <b a='1'> <http://a.example>\n\n    i\nT\n---");
    }

    public static void check(byte[] input) {
        String markdown = new String(input, UTF_8);
        String html = Markdown.html(markdown);
        if (Markdown.fault(markdown) == null) {
            assertThat(new CleanRichText(new Delivering(false))
                            .of(html)
                            .get("markup")
                            .isTextual())
                    .isTrue();
        }
    }
}
