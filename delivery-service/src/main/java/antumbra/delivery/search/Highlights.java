package antumbra.delivery.search;

import antumbra.delivery.index.Analyzers;
import java.io.IOException;
import java.text.BreakIterator;
import java.util.Locale;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.DefaultPassageFormatter;
import org.apache.lucene.search.uhighlight.LengthGoalBreakIterator;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.jsoup.nodes.Entities;

/** A passage of a page around its matches, as HTML: the matches in {@code <mark>}, and everything else escaped. */
final class Highlights {
    private static final int PASSAGE_LENGTH = 200;
    private static final int MAX_TEXT = 100_000;

    private final UnifiedHighlighter highlighter = UnifiedHighlighter.builderWithoutSearcher(Analyzers.BY_FIELD)
            .withMaxLength(MAX_TEXT)
            .withWeightMatches(false)
            .withBreakIterator(() -> LengthGoalBreakIterator.createClosestToLength(
                    BreakIterator.getWordInstance(Locale.ROOT), PASSAGE_LENGTH, 0.3f))
            .withFormatter(new DefaultPassageFormatter("<mark>", "</mark>", " … ", false) {
                @Override
                protected void append(StringBuilder html, String text, int start, int end) {
                    html.append(Entities.escape(text.substring(start, end).replace('\n', ' ')));
                }
            })
            .build();

    /** Where only the name matched, the start of the text. */
    String of(Query query, String field, String text) throws IOException {
        Object passage = text.isBlank()
                ? null
                : highlighter.highlightWithoutSearcher(
                        field, query, text.substring(0, Math.min(text.length(), MAX_TEXT)), 1);
        return passage == null
                ? ""
                : passage.toString().replaceFirst("^[.,;:!?]+\\s", "").strip();
    }
}
