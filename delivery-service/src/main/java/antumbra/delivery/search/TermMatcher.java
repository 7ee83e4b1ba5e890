package antumbra.delivery.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/** One word or phrase of a search, as it is recognised among a text's tokens. */
final class TermMatcher extends QueryVisitor {
    private final String field;
    private final List<BytesRef> forms = new ArrayList<>();
    private final List<ByteRunAutomaton> likenesses = new ArrayList<>();
    private final List<BytesRef> phrase = new ArrayList<>();

    /** For each word of the phrase, where a run of tokens that has just reached it began; else -1. */
    private final int[] began;

    /** The same for the position before. */
    private final int[] before;

    TermMatcher(String field, Query query) {
        this.field = field;
        query.visit(this);
        began = new int[phrase.size()];
        before = new int[phrase.size()];
    }

    @Override
    public boolean acceptField(String other) {
        return field.equals(other);
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
        for (Term term : terms) {
            (query instanceof PhraseQuery ? phrase : forms).add(term.bytes());
        }
    }

    @Override
    public void consumeTermsMatching(Query query, String in, Supplier<ByteRunAutomaton> automaton) {
        likenesses.add(automaton.get());
    }

    /** Where the text first has these letters in some form that is sought; zero if nowhere. A hint, not a match. */
    int firstSpelledIn(String text) {
        int first = text.length();
        for (BytesRef form : phrase.isEmpty() ? forms : phrase.subList(0, 1)) {
            String letters = form.utf8ToString();
            String capitalised =
                    letters.isEmpty() ? "" : Character.toUpperCase(letters.charAt(0)) + letters.substring(1);
            for (int at : new int[] {text.indexOf(letters), text.indexOf(capitalised)}) {
                first = at < 0 ? first : Math.min(first, at);
            }
        }
        return first == text.length() ? 0 : first;
    }

    void beginText() {
        Arrays.fill(began, -1);
    }

    /**
     * Takes the text's next token. Returns where the match that it completes begins, or -1.
     *
     * @param written false for a stem, which shares its word's position
     */
    int take(BytesRef token, int start, boolean written) {
        for (int i = 0; i < forms.size(); i++) {
            if (forms.get(i).bytesEquals(token)) {
                return start;
            }
        }
        for (int i = 0; i < likenesses.size(); i++) {
            if (likenesses.get(i).run(token.bytes, token.offset, token.length)) {
                return start;
            }
        }
        if (phrase.isEmpty()) {
            return -1;
        }
        if (written) {
            System.arraycopy(began, 0, before, 0, began.length);
            Arrays.fill(began, -1);
        }
        for (int i = 0; i < began.length; i++) {
            int from = i == 0 ? start : before[i - 1];
            if (from >= 0 && phrase.get(i).bytesEquals(token)) {
                began[i] = from;
            }
        }
        return began[began.length - 1];
    }
}
