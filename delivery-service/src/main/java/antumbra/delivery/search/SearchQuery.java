package antumbra.delivery.search;

import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.index.Analyzers;
import antumbra.delivery.index.SearchFields;
import antumbra.model.Rejection;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * What a visitor typed, as Lucene queries. It is never parsed as query syntax, so nothing typed can fail. Quotes make
 * a phrase and a trailing * a prefix; every other sign is punctuation. All the words must occur.
 */
final class SearchQuery {
    /** How far a word may be from what was typed. Each step is tried only if the one before found nothing. */
    enum Looseness {
        EXACT,
        PREFIXES,
        TYPOS
    }

    private static final int MAX_LENGTH = 500;
    private static final int MAX_WORDS = 32;
    private static final int MIN_PREFIX = 2;
    private static final int MIN_TYPO = 4;
    private static final int MIN_TWO_TYPOS = 8;
    private static final int MAX_TYPO = 30;
    private static final float NAME_BOOST = 100;
    private static final Pattern PART = Pattern.compile("[\"“„]([^\"“”]*)[\"“”]|([^\\s\"“”„]+)");

    /** The written form first, then the stem if it differs. */
    private record Word(List<String> forms) {}

    private final String text;

    SearchQuery(String text) {
        if (text.length() > MAX_LENGTH) {
            throw Rejection.invalid("q", "a search can be at most " + MAX_LENGTH + " characters long.");
        }
        this.text = Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** It has one clause for each word or phrase. */
    BooleanQuery in(SearchFields fields, Looseness looseness) throws IOException {
        BooleanQuery.Builder all = new BooleanQuery.Builder();
        int budget = MAX_WORDS;
        for (MatchResult part : PART.matcher(text).results().toList()) {
            String typed = requireNonNullElse(part.group(1), part.group());
            List<Word> words = words(fields.text(), typed);
            // Chinese and Japanese have no spaces and are indexed sign by sign, so a run of their signs is a phrase.
            boolean unspaced = words.size() > 1 && typed.codePoints().anyMatch(SearchQuery::isUnspaced);
            boolean phrase = part.group(1) != null || unspaced;
            budget -= unspaced ? 1 : words.size();
            if (budget < 0) {
                throw Rejection.invalid("q", "a search can have at most " + MAX_WORDS + " words.");
            }
            if (phrase && !words.isEmpty()) {
                String[] written =
                        words.stream().map(word -> word.forms().get(0)).toArray(String[]::new);
                all.add(either(fields, field -> new PhraseQuery(field, written)), BooleanClause.Occur.MUST);
            }
            for (int i = 0; !phrase && i < words.size(); i++) {
                Word word = words.get(i);
                boolean starred = i == words.size() - 1 && part.group().endsWith("*");
                all.add(either(fields, field -> word(field, word, starred, looseness)), BooleanClause.Occur.MUST);
            }
        }
        return all.build();
    }

    private static boolean isUnspaced(int character) {
        return Character.isIdeographic(character)
                || Character.UnicodeScript.of(character) == Character.UnicodeScript.HIRAGANA;
    }

    /** A match in the name outweighs any in the text, however rare the word is in either. */
    private static Query either(SearchFields fields, Function<String, Query> in) {
        Query name = in.apply(fields.name());
        return new BooleanQuery.Builder()
                .add(new BoostQuery(new ConstantScoreQuery(name), NAME_BOOST), BooleanClause.Occur.SHOULD)
                .add(name, BooleanClause.Occur.SHOULD)
                .add(in.apply(fields.text()), BooleanClause.Occur.SHOULD)
                .build();
    }

    private static Query word(String field, Word word, boolean starred, Looseness looseness) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        word.forms().forEach(form -> any.add(new TermQuery(new Term(field, form)), BooleanClause.Occur.SHOULD));
        String written = word.forms().get(0);
        Term term = new Term(field, written);
        // A number or a code that is nearly the same is another one.
        boolean letters = written.codePoints().allMatch(Character::isLetter);
        if (written.length() >= MIN_PREFIX && (starred || (letters && looseness != Looseness.EXACT))) {
            any.add(new PrefixQuery(term), BooleanClause.Occur.SHOULD);
        }
        if (looseness == Looseness.TYPOS && letters && written.length() >= MIN_TYPO && written.length() <= MAX_TYPO) {
            // Every near word counts. Lucene's default takes the best fifty, and which those are differs between
            // replicas.
            int edits = written.length() >= MIN_TWO_TYPOS ? 2 : 1;
            any.add(
                    new FuzzyQuery(term, edits, 0, 1, true, MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE),
                    BooleanClause.Occur.SHOULD);
        }
        return any.build();
    }

    private static List<Word> words(String field, String text) throws IOException {
        List<Word> words = new ArrayList<>();
        try (TokenStream tokens = Analyzers.BY_FIELD.tokenStream(field, text)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            PositionIncrementAttribute step = tokens.addAttribute(PositionIncrementAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                if (step.getPositionIncrement() > 0 || words.isEmpty()) {
                    words.add(new Word(new ArrayList<>()));
                }
                words.get(words.size() - 1).forms().add(term.toString());
            }
            tokens.end();
        }
        return words;
    }
}
