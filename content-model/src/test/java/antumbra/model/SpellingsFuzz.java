package antumbra.model;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.content.PropertyValue;
import antumbra.media.MediaUrls;
import antumbra.routing.UrlAliases;
import antumbra.routing.UrlSegments;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** Dates, ids and addresses: none throws, and what each gives reads as itself. */
public final class SpellingsFuzz {
    public static final int LONGEST = 64 << 10;
    public static final int MOST_MILLIS = 500;

    private static final UUID PAGE = Ids.derive("fuzz", "page");

    private SpellingsFuzz() {}

    public static List<String> seeds() {
        return List.of(
                "2031-05-17T18:30:00Z",
                "0001-01-01 00:00:00.5+01:00",
                PAGE.toString(),
                "Ёлка & Smørbrød + 東京",
                "/a/b/, c\n//",
                "<a href=\"/media/a%20b/q.jpg?v=1\">");
    }

    public static void check(byte[] input) {
        String text = Texts.decode(input);
        OffsetDateTime time = Dates.parse(text);
        if (time != null) {
            assertThat(Dates.parse(time.toInstant().toString())).isAtSameInstantAs(time);
        }
        UUID id = Ids.parse(text);
        if (id != null) {
            assertThat(id.toString().replace("-", "")).isEqualToIgnoringCase(text.replace("-", ""));
        }
        String segment = UrlSegments.of(text, PAGE);
        Texts.check("segment", segment);
        assertThat(segment).matches("[^/\\\\?#%.\\s]{1,240}");
        assertThat(UrlAliases.in(TextNode.valueOf(text)))
                .noneMatch(alias -> alias.startsWith("/") || alias.endsWith("/"));
        MediaUrls.pathsIn(List.of(new PropertyValue("a", null, null, TextNode.valueOf(text))))
                .forEach(path -> Texts.check("path", path));
    }
}
