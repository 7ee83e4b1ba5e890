package antumbra.delivery.index;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens a very long text for the index, which holds all of one document's words in memory at once. */
final class LongText {
    private static final Pattern WORD = Pattern.compile("\\S{1,255}");

    private LongText() {}

    /** Its start, and then each further word once, for as much room again: those are found, but not as phrases. */
    static String within(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Math.max(length - 255, text.lastIndexOf(' ', length));
        StringBuilder kept = new StringBuilder().append(text, 0, end);
        Set<String> seen = new HashSet<>();
        for (Matcher word = WORD.matcher(text).region(end, text.length());
                kept.length() < 2L * length && word.find(); ) {
            if (seen.add(word.group())) {
                kept.append('\n').append(word.group());
            }
        }
        return kept.toString();
    }
}
