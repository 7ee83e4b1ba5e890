package antumbra.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ids strictly; {@link UUID#fromString} alone would take "1-2-3-4-5". */
public final class Ids {
    /** The order of ids as text, which is also PostgreSQL's. */
    public static final Comparator<UUID> ORDER = Comparator.comparing(
                    UUID::getMostSignificantBits, Long::compareUnsigned)
            .thenComparing(UUID::getLeastSignificantBits, Long::compareUnsigned);

    private static final Pattern ID = Pattern.compile(
            "(\\p{XDigit}{8})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{12})");

    private Ids() {}

    /** The id that the text spells, with or without hyphens, or null. */
    public static @Nullable UUID parse(String text) {
        if (text.length() != 36 && text.length() != 32) {
            return null;
        }
        Matcher id = ID.matcher(text);
        return id.matches() ? UUID.fromString(id.replaceFirst("$1-$2-$3-$4-$5")) : null;
    }

    /** The same id every time, for something that is identified by its name. */
    public static UUID derive(String kind, String name) {
        return UUID.nameUUIDFromBytes((kind + "/" + name.toLowerCase(Locale.ROOT)).getBytes(UTF_8));
    }
}
