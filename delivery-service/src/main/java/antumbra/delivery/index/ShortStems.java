package antumbra.delivery.index;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The latest short word for each hash, with its stem, in one number. Indexing waits mostly for memory, and this is one
 * read where objects take three. From the top, an entry is the word at five bits a letter, how many of its letters the
 * stem keeps, and up to two that it adds.
 */
final class ShortStems {
    /** Stands for a word that does not fit, and for an entry that is not there. */
    static final long NONE = 0;

    static final int MAX_WORD = 10;

    private static final int LETTER_BITS = 5;
    private static final int ADDED_BITS = 2 * LETTER_BITS;
    private static final int STEM_BITS = 4 + ADDED_BITS;
    private static final int SLOT_BITS = 16;

    private final AtomicLongArray entries = new AtomicLongArray(1 << SLOT_BITS);

    /** {@link #NONE} unless they are at most ten, all from a to z. */
    static long pack(char[] letters, int from, int to) {
        long packed = 0;
        for (int i = from; i < to; i++) {
            if (i - from == MAX_WORD || letters[i] < 'a' || letters[i] > 'z') {
                return NONE;
            }
            packed = packed << LETTER_BITS | (letters[i] - 'a' + 1);
        }
        return packed;
    }

    long find(long word) {
        long entry = entries.getOpaque(slot(word));
        return entry >>> STEM_BITS == word ? entry : NONE;
    }

    /** False if the stem is too unlike the word to fit. */
    boolean remember(char[] word, char[] stem) {
        int kept = 0;
        while (kept < word.length && kept < stem.length && word[kept] == stem[kept]) {
            kept++;
        }
        long packed = pack(word, 0, word.length);
        long added = pack(stem, kept, stem.length);
        if (packed == NONE || stem.length - kept > 2 || (added == NONE && kept < stem.length)) {
            return false;
        }
        entries.setOpaque(slot(packed), packed << STEM_BITS | (long) kept << ADDED_BITS | added);
        return true;
    }

    /** Writes the entry's stem, which takes at most two letters more than its word, and returns its length. */
    static int stem(long entry, char[] word, char[] into) {
        int length = (int) (entry >>> ADDED_BITS) & 15;
        System.arraycopy(word, 0, into, 0, length);
        for (int shift = LETTER_BITS; shift >= 0; shift -= LETTER_BITS) {
            int letter = (int) (entry >>> shift) & 31;
            if (letter != 0) {
                into[length++] = (char) ('a' + letter - 1);
            }
        }
        return length;
    }

    /** Whether the entry's stem is its word, which has so many letters. */
    static boolean isWhole(long entry, int length) {
        return (entry & ((1 << STEM_BITS) - 1)) == (long) length << ADDED_BITS;
    }

    private static int slot(long word) {
        return (int) (word * 0x9e3779b97f4a7c15L >>> (Long.SIZE - SLOT_BITS));
    }
}
