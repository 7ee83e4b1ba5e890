package antumbra.delivery.query;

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

    /** The operand as an instant. An unescaped + in a query arrives as a space. */
    @Nullable
    Instant instant() {
        OffsetDateTime time = Dates.parse(operand.replaceFirst("(:\\d\\d(?:\\.\\d+)?) (\\d\\d:?\\d\\d)$", "$1+$2"));
        return time == null ? null : time.toInstant();
    }
}
