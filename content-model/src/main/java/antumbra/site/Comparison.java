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
    private static final Pattern SPACED_OFFSET = Pattern.compile("(:\\d\\d(?:\\.\\d+)?) (\\d\\d:?\\d\\d)$");

    static @Nullable Comparison parse(@Nullable String text) {
        Matcher parts = FORM.matcher(requireNonNullElse(text, ""));
        return parts.matches() ? new Comparison(parts.group(1), parts.group(2)) : null;
    }

    /** Zero if a value that compares to the operand with this sign passes; else the side on which it lies of those that do. */
    int place(int sign) {
        if (sign == 0 ? operator.endsWith(":") : operator.startsWith(sign > 0 ? ">" : "<")) {
            return 0;
        }
        return sign != 0 ? sign : operator.equals(">") ? -1 : 1;
    }

    /** An unescaped + in a query arrives as a space; this puts it back before a date's offset. */
    static String withPlus(String date) {
        return SPACED_OFFSET.matcher(date).replaceFirst("$1+$2");
    }

    @Nullable
    Instant instant() {
        OffsetDateTime time = Dates.parse(withPlus(operand));
        return time == null ? null : time.toInstant();
    }
}
