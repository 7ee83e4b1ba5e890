package antumbra.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What may be stored as text. */
public final class Texts {
    public static final int MAX_NAME_LENGTH = 255;

    private Texts() {}

    /** Refuses what PostgreSQL or UTF-8 cannot hold: a NUL, or half of a surrogate pair. */
    public static void check(String field, String text) {
        text.codePoints().forEach(character -> {
            if (character == 0) {
                throw Rejection.invalid(field, "text cannot contain a NUL character.");
            }
            if (Character.getType(character) == Character.SURROGATE) {
                throw Rejection.invalid(field, "text cannot contain half of a surrogate pair.");
            }
        });
    }

    /** Checks every string and member name in a value. */
    public static void check(String field, JsonNode value) {
        if (value.isTextual()) {
            check(field, value.textValue());
        } else if (value.isArray()) {
            for (int i = 0; i < value.size(); i++) {
                check(field + "[" + i + "]", value.get(i));
            }
        } else {
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                check(field.isEmpty() ? "body" : field, member.getKey());
                check(field.isEmpty() ? member.getKey() : field + "." + member.getKey(), member.getValue());
            }
        }
    }

    /** A name that is present, trimmed and of a sensible length. */
    public static String name(String field, @Nullable String name) {
        if (name == null || name.isBlank()) {
            throw Rejection.invalid(field, "a name is required.");
        }
        check(field, name);
        if (name.strip().length() > MAX_NAME_LENGTH) {
            throw Rejection.invalid(field, "a name can be at most " + MAX_NAME_LENGTH + " characters long.");
        }
        return name.strip();
    }
}
