package antumbra.transfer.export;

import java.util.Locale;
import java.util.regex.Pattern;

/** Makes aliases for what an old export knows only by its caption. */
public final class Aliases {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private Aliases() {}

    /** "Main Text" gives {@code mainText}. */
    public static String of(String caption) {
        StringBuilder alias = new StringBuilder();
        WORD.matcher(caption.toLowerCase(Locale.ROOT)).results().forEach(word -> {
            int first = word.group().codePointAt(0);
            alias.appendCodePoint(alias.isEmpty() ? first : Character.toUpperCase(first))
                    .append(word.group().substring(Character.charCount(first)));
        });
        return alias.toString();
    }
}
