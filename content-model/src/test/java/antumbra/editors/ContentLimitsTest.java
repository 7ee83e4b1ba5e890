package antumbra.editors;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContentLimitsTest {
    private static String excess(Object... values) {
        List<?> stored = List.of(values).stream()
                .map(value -> Map.of("alias", "a", "value", value))
                .toList();
        String excess = ContentLimits.excess(Json.bytes(stored), () -> {});
        assertThat(ContentLimits.excess(Json.bytes(Map.of("outline", List.of(1), "values", stored)), () -> {}))
                .as("as a replica reads it")
                .isEqualTo(excess);
        return excess;
    }

    @Test
    void tagsThatAreLeftOpenCountInEveryParagraph() {
        String open =
                IntStream.range(0, 12).mapToObj(i -> "<font size=" + i + ">").collect(Collectors.joining());
        assertThat(excess(Map.of("markup", "<p>" + open + "<p>x".repeat(400_000))))
                .startsWith("more than 24 MB as HTML");
        assertThat(excess(Map.of("markup", "<p>" + open + "<p>x".repeat(4000)))).isNull();
    }

    @Test
    void theWholeItemIsMeasured() {
        String field = "x".repeat(7 << 20);
        assertThat(excess(field, field)).isNull();
        assertThat(excess(field, field, field)).isEqualTo("21.1 MB, where the limit is 16 MB");
    }

    @Test
    void whatIsStoredAsTextCountsToo() {
        List<?> blocks = Collections.nCopies(10_001, Map.of("contentTypeKey", "k"));
        assertThat(excess(blocks.subList(1, blocks.size()))).isNull();
        assertThat(excess(blocks)).startsWith("more than 10,000 blocks");
        assertThat(excess(Json.write(blocks))).startsWith("more than 10,000 blocks");
        assertThat(excess(Json.write(new int[500_000]))).isEqualTo("more than 500,000 values");
    }

    @Test
    void markdownThatIsNestedTooDeepIsRefusedAndShownAsTyped() {
        String quotes = ">".repeat(20_000) + " x";
        assertThat(Markdown.fault(quotes)).contains("nested at most 100 deep");
        assertThat(Markdown.html(quotes)).isEqualTo("<pre>" + "&gt;".repeat(20_000) + " x</pre>");
        assertThat(Markdown.fault("> > *x*")).isNull();
    }

    @Test
    void halfASurrogatePairIsFoundInJsonText() {
        PropertyEditors editors = PropertyEditors.builtIn();
        var tags = Delivering.type("Tags", null);
        assertThat(ValueLimits.fault(editors.read(TextNode.valueOf("[\"\\ud83d\"]"), tags), tags, editors))
                .isNotNull();
        assertThat(ValueLimits.fault(editors.read(TextNode.valueOf("[\"\\ud83d\\ude00\"]"), tags), tags, editors))
                .isNull();
    }
}
