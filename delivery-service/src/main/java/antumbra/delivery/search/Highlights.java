package antumbra.delivery.search;

import antumbra.delivery.index.Analyzers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.util.BytesRef;
import org.jsoup.nodes.Entities;

/**
 * A passage of a page around its matches, as HTML: the matches in {@code <mark>}, and everything else escaped. It is an
 * early passage with the most of the search's words. Lucene's highlighters read each text to its end, which took most of
 * a search's time.
 */
final class Highlights {
    private static final int PASSAGE_LENGTH = 200;
    private static final int LEAD_IN = 60;
    private static final int MAX_WORD = 30;
    private static final int MAX_TEXT = 100_000;

    /** @param word which of the search's words or phrases it is */
    private record Match(int word, int start, int end) {}

    /** @param best from the first match of the best passage to its last, which has so many words */
    private record Scan(List<Match> matches, Match best, int words) {}

    private final String field;
    private final List<TermMatcher> matchers;

    /** @param query with one clause for each word or phrase */
    Highlights(String field, BooleanQuery query) {
        this.field = field;
        matchers = query.clauses().stream()
                .map(clause -> new TermMatcher(field, clause.getQuery()))
                .toList();
    }

    /** Where only the name matched, the start of the text. */
    String of(String whole) throws IOException {
        String text = whole.substring(0, Math.min(whole.length(), MAX_TEXT));
        int skipped = skippable(text);
        Scan scan = scan(text, skipped);
        if (skipped > 0 && (scan.words() < matchers.size() || passageStart(text, scan.best()) < skipped)) {
            scan = scan(text, 0);
        }
        Match best = scan.best();
        List<Match> matches = scan.matches();
        int from = passageStart(text, best);
        int to = Math.min(text.length(), from + PASSAGE_LENGTH);
        return marked(text, between(text, from, best.start()), between(text, to, Math.min(to, best.end())), matches);
    }

    private static int passageStart(String text, Match best) {
        return Math.max(0, Math.min(best.start() - LEAD_IN, text.length() - PASSAGE_LENGTH));
    }

    /** Up to a space, well before every word has been spelled. Finding letters is far quicker than analysing them. */
    private int skippable(String text) {
        int latest = 0;
        for (TermMatcher word : matchers) {
            latest = Math.max(latest, word.firstSpelledIn(text));
        }
        int reach = matchers.size() == 1 ? LEAD_IN : PASSAGE_LENGTH;
        return Math.max(0, text.lastIndexOf(' ', Math.min(latest - reach - MAX_WORD, text.length() - PASSAGE_LENGTH)));
    }

    /** Gathers the matches until no passage can be better. */
    private Scan scan(String text, int skipped) throws IOException {
        List<Match> matches = new ArrayList<>();
        Match best = new Match(0, 0, 0);
        int most = 0;
        matchers.forEach(TermMatcher::beginText);
        try (TokenStream tokens = Analyzers.BY_FIELD.tokenStream(field, text.substring(skipped))) {
            TermToBytesRefAttribute term = tokens.getAttribute(TermToBytesRefAttribute.class);
            OffsetAttribute offsets = tokens.addAttribute(OffsetAttribute.class);
            PositionIncrementAttribute step = tokens.addAttribute(PositionIncrementAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()
                    && (most < matchers.size()
                            || skipped + offsets.startOffset()
                                    < Math.max(best.start() - LEAD_IN, 0) + PASSAGE_LENGTH)) {
                BytesRef token = term.getBytesRef();
                int end = skipped + offsets.endOffset();
                for (int word = 0; word < matchers.size(); word++) {
                    int start = matchers.get(word)
                            .take(token, skipped + offsets.startOffset(), step.getPositionIncrement() > 0);
                    if (start >= 0) {
                        matches.add(new Match(word, start, end));
                        List<Match> near = near(matches);
                        if (near.size() > most) {
                            most = near.size();
                            best = new Match(word, near.get(most - 1).start(), end);
                        }
                    }
                }
            }
            tokens.end();
        }
        return new Scan(matches, best, most);
    }

    /** The last match, and the latest of each other word that fits into one passage with it; latest first. */
    private static List<Match> near(List<Match> matches) {
        Match last = matches.get(matches.size() - 1);
        List<Match> near = new ArrayList<>(List.of(last));
        long words = 1L << last.word();
        for (int i = matches.size() - 2;
                i >= 0 && last.end() - matches.get(i).start() <= PASSAGE_LENGTH - LEAD_IN;
                i--) {
            if ((words & 1L << matches.get(i).word()) == 0) {
                words |= 1L << matches.get(i).word();
                near.add(matches.get(i));
            }
        }
        return near;
    }

    /** The nearest place between two words, on the way to a limit; failing that, one between two characters. */
    private static int between(String text, int place, int limit) {
        if (place == 0 || place == text.length()) {
            return place;
        }
        for (int at = place; at != limit && Math.abs(at - place) < MAX_WORD; at += Integer.signum(limit - place)) {
            if (Character.isWhitespace(text.charAt(at))) {
                return at;
            }
        }
        return Character.isLowSurrogate(text.charAt(place)) ? place - 1 : place;
    }

    private static String marked(String text, int from, int to, List<Match> matches) {
        matches.sort(Comparator.comparingInt(Match::start));
        StringBuilder html = new StringBuilder();
        int at = from;
        for (Match match : matches) {
            int start = Math.max(at, match.start());
            int end = Math.min(to, match.end());
            if (start < end) {
                html.append(escaped(text, at, start)).append("<mark>");
                html.append(escaped(text, start, end)).append("</mark>");
                at = end;
            }
        }
        return html.append(escaped(text, at, to)).toString().strip();
    }

    private static String escaped(String text, int from, int to) {
        return Entities.escape(text.substring(from, to).replace('\n', ' '));
    }
}
