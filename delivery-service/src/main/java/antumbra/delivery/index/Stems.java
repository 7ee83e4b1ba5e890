package antumbra.delivery.index;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;

/** Gives each word, and then its stem at the same position if that differs. */
final class Stems extends TokenFilter {
    /** A language's latest word for each hash. Threads may race for a slot, since an entry is immutable. */
    static final class Memory {
        private static final int MAX_WORD = 24;

        private final @Nullable Stemmed[] recent = new Stemmed[1 << 14];
        private final ShortStems shorter = new ShortStems();
    }

    private static final class Stemmed {
        final char[] word;

        /** Null where it is the word. */
        final char @Nullable [] stem;

        Stemmed(char[] word, char[] stem) {
            this.word = word;
            this.stem = Arrays.equals(word, stem) ? null : stem;
        }

        /** Words are too short for {@code Arrays.equals} to pay. */
        boolean isOf(char[] letters, int length) {
            boolean same = word.length == length;
            for (int i = 0; same && i < length; i++) {
                same = word[i] == letters[i];
            }
            return same;
        }
    }

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final SnowballStemmer stemmer;
    private final Memory memory;
    private final char[] shortStem = new char[ShortStems.MAX_WORD + 2];
    private char @Nullable [] due;
    private int dueLength;

    /** @param language Snowball's name for it, such as English */
    Stems(TokenStream words, String language, Memory memory) {
        super(words);
        this.memory = memory;
        try {
            stemmer = Class.forName("org.tartarus.snowball.ext." + language + "Stemmer")
                    .asSubclass(SnowballStemmer.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new IllegalArgumentException("There is no stemmer for " + language, missing);
        }
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (due != null) {
            term.copyBuffer(due, 0, dueLength);
            step.setPositionIncrement(0);
            due = null;
            return true;
        }
        if (!input.incrementToken()) {
            return false;
        }
        long word = ShortStems.pack(term.buffer(), 0, term.length());
        long entry = word == ShortStems.NONE ? ShortStems.NONE : memory.shorter.find(word);
        if (entry == ShortStems.NONE) {
            due = stemmed(term.buffer(), term.length()).stem;
            dueLength = due == null ? 0 : due.length;
        } else if (!ShortStems.isWhole(entry, term.length())) {
            due = shortStem;
            dueLength = ShortStems.stem(entry, term.buffer(), shortStem);
        }
        return true;
    }

    private Stemmed stemmed(char[] letters, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash + letters[i]) * 0x9e3779b1;
        }
        int slot = (hash >>> 16) & (memory.recent.length - 1);
        Stemmed known = memory.recent[slot];
        if (known == null || !known.isOf(letters, length)) {
            stemmer.setCurrent(Arrays.copyOf(letters, length), length);
            stemmer.stem();
            char[] stem = Arrays.copyOf(stemmer.getCurrentBuffer(), stemmer.getCurrentBufferLength());
            known = new Stemmed(Arrays.copyOf(letters, length), stem);
            if (!memory.shorter.remember(known.word, stem) && length <= Memory.MAX_WORD) {
                memory.recent[slot] = known;
            }
        }
        return known;
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        due = null;
    }
}
