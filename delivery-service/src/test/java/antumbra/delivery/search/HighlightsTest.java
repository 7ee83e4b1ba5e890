package antumbra.delivery.search;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.delivery.index.SearchFields;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class HighlightsTest {
    private static final String FILLER = "calm water all around ".repeat(30);

    private static String highlight(String typed, String text) throws IOException {
        SearchFields fields = SearchFields.variant("en-US");
        return new Highlights(fields.text(), new SearchQuery(typed).in(fields, SearchQuery.Looseness.EXACT)).of(text);
    }

    @Test
    void thePassageIsWhereTheWordsStandTogether() throws IOException {
        String passage =
                highlight("ferry late", "A ferry. " + FILLER + "The ferries run late, as ferries do. " + FILLER);

        assertThat(passage)
                .contains("The <mark>ferries</mark> run <mark>late</mark>, as <mark>ferries</mark> do.")
                .matches("(calm|water|all|around) .* (calm|water|all|around)")
                .hasSizeBetween(200, 240);
    }

    @Test
    void aLeadSentenceIsPreferredToALaterMention() throws IOException {
        assertThat(highlight("ferry", "Ferry adds a crossing. " + FILLER + "a ferry"))
                .startsWith("<mark>Ferry</mark> adds");
    }

    @Test
    void lettersThatOnlyLookLikeTheWordDoNotHideAnEarlierMatch() throws IOException {
        assertThat(highlight("ferry", "Ferries sail. " + FILLER + "A ferryman. " + FILLER))
                .startsWith("<mark>Ferries</mark> sail.");
        assertThat(highlight("ferry late", "Late Ferries. " + FILLER + "A ferry. " + FILLER + "It is late."))
                .startsWith("<mark>Late</mark> <mark>Ferries</mark>.");
    }

    @Test
    void everyMatchInThePassageIsMarkedWhereverItBegins() throws IOException {
        for (int gap = 0; gap < 100; gap++) {
            String text = FILLER + "Ferries " + "a ".repeat(gap) + "Ferries and a ferry. " + FILLER;

            assertThat(highlight("ferry", text)).contains("<mark>").doesNotContainPattern("(?<!<mark>)[Ff]err");
        }
    }

    @Test
    void aPhraseIsMarkedOnlyWhereItIsWhole() throws IOException {
        assertThat(highlight("\"late late ferry\"", "A late bus, and a late late late ferry."))
                .isEqualTo("A late bus, and a late <mark>late late ferry</mark>.");
    }

    @Test
    void aPhraseIsMarkedWhereTheIndexFindsItByAStem() throws IOException {
        assertThat(highlight("\"late cross\"", "The late crossing.")).isEqualTo("The <mark>late crossing</mark>.");
    }

    @Test
    void aPrefixMarksTheWholeWord() throws IOException {
        assertThat(highlight("harb*", "<b>Harbours</b>")).isEqualTo("&lt;b&gt;<mark>Harbours</mark>&lt;/b&gt;");
    }

    @Test
    void withoutAMatchItIsTheStartOfTheText() throws IOException {
        assertThat(highlight("ferry", "Quiet. " + FILLER))
                .startsWith("Quiet. calm")
                .hasSizeBetween(190, 200);
        assertThat(highlight("ferry", "")).isEmpty();
    }

    @Test
    void textWithoutSpacesIsCutBetweenCharacters() throws IOException {
        String passage = highlight("港口", "𠮷".repeat(301) + "。港口" + "𠮷".repeat(300));

        assertThat(passage).matches("𠮷+。<mark>港口</mark>𠮷+").hasSizeLessThan(220);
        assertThat(highlight("ferry", "港口\n" + "海".repeat(300))).hasSize(200);
    }
}
