package antumbra.delivery.media;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a file that a request asks for. */
record ByteRange(long start, long length, boolean partial) {
    private static final Pattern SINGLE =
            Pattern.compile("bytes\\s*=\\s*(?:(\\d{1,18})-(\\d{0,18})|-(\\d{1,18}))\\s*", Pattern.CASE_INSENSITIVE);

    /** Null if it lies past the end. A header that is malformed or names several ranges gets the whole file. */
    static @Nullable ByteRange of(@Nullable String header, long size) {
        Matcher range = SINGLE.matcher(requireNonNullElse(header, ""));
        ByteRange whole = new ByteRange(0, size, false);
        if (!range.matches()) {
            return whole;
        }
        boolean suffix = range.group(3) != null;
        long start = suffix ? Math.max(0, size - Long.parseLong(range.group(3))) : Long.parseLong(range.group(1));
        long last = suffix || range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2));
        if (last < start) {
            return whole;
        }
        return start >= size ? null : new ByteRange(start, Math.min(last, size - 1) - start + 1, true);
    }
}
