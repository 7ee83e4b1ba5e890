package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Rejection;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** What a property's type demands of a value before it is published. A draft may break these rules. */
final class PropertyRules {
    /** A pattern that backtracks without end is given up on after reading this many characters. */
    private static final int MAX_STEPS = 20_000_000;

    private PropertyRules() {}

    /** What is wrong with the value, or null. */
    static @Nullable String fault(PropertyType property, JsonNode value, boolean empty) {
        if (empty) {
            return property.mandatory()
                    ? requireNonNullElse(property.mandatoryMessage(), "a value is required.")
                    : null;
        }
        String pattern = property.pattern();
        if (pattern == null || pattern.isBlank() || value.isObject()) {
            return null;
        }
        for (JsonNode single : value.isArray() ? value : List.of(value)) {
            if (single.isValueNode() && !matches(pattern, single.asText())) {
                return requireNonNullElse(
                        property.patternMessage(),
                        Rejection.quote(single) + " does not match the pattern " + pattern + ".");
            }
        }
        return null;
    }

    private static boolean matches(String pattern, String text) {
        try {
            return Pattern.compile(pattern).matcher(new Metered(text)).find();
        } catch (PatternSyntaxException foreignDialect) {
            // The API refuses such a pattern, so it came with an import, in .NET's dialect. It must not lock editors
            // out.
            return true;
        } catch (Exhausted | StackOverflowError endless) {
            return false;
        }
    }

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Metered implements CharSequence {
        private final String text;
        private int steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MAX_STEPS) {
                throw new Exhausted();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
