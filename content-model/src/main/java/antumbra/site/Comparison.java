package antumbra.site;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Dates;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An operator and its operand, such as {@code >:2031-02-01}. */
record Comparison(String operator, String operand) {
    private static final Pattern FORM = Pattern.compile("(>:|<:|>|<|:)(.*)", Pattern.DOTALL);

    static @Nullable Comparison parse(@Nullable String text) {
        Matcher parts = FORM.matcher(requireNonNullElse(text, ""));
        return parts.matches() ? new Comparison(parts.group(1), parts.group(2)) : null;
    }

    /** Whether a value that compares to the operand with this sign passes. */
    boolean accepts(int sign) {
        return sign == 0 ? operator.endsWith(":") : operator.startsWith(sign > 0 ? ">" : "<");
    }

    /** An unescaped + in a query arrives as a space; this puts it back before a date's offset. */
    static String withPlus(String date) {
        return date.replaceFirst("(:\\d\\d(?:\\.\\d+)?) (\\d\\d:?\\d\\d)$", "$1+$2");
    }

    @Nullable
    Instant instant() {
        OffsetDateTime time = Dates.parse(withPlus(operand));
        return time == null ? null : time.toInstant();
    }
}
