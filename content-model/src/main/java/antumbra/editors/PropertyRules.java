package antumbra.editors;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Rejection;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a property's type demands of a value before it is published. A draft may break these rules. */
final class PropertyRules {
    private final PatternCheck patterns = new PatternCheck();

    /** What is wrong with the value, or null. */
    @Nullable
    String fault(PropertyType property, JsonNode value, boolean empty) {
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
            PatternCheck.Verdict verdict =
                    single.isValueNode() ? patterns.check(pattern, single.asText()) : PatternCheck.Verdict.MATCHES;
            if (verdict == PatternCheck.Verdict.DIFFERS) {
                return requireNonNullElse(
                        property.patternMessage(),
                        Rejection.quote(single) + " does not match the pattern " + pattern + ".");
            }
            if (verdict == PatternCheck.Verdict.GIVEN_UP) {
                return "it would take too long to check " + Rejection.quote(single) + " against the pattern " + pattern
                        + ". Shorten the text, or have the pattern simplified.";
            }
        }
        return null;
    }
}
