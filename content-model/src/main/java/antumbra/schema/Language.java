package antumbra.schema;

import antumbra.model.Ids;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A language that content can vary by.
 *
 * @param culture the ISO code in its usual letter case, such as {@code sv-SE}
 * @param mandatory whether a varying document must be published in it before any other
 */
@API(status = API.Status.STABLE)
public record Language(
        String culture,
        String name,
        boolean isDefault,
        boolean mandatory,
        @Nullable String fallback) {
    private static final Pattern CODE = Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}");

    public UUID id() {
        return Ids.derive("language", culture);
    }

    /** The code in its usual letter case, or null if the text is no culture code. */
    public static @Nullable String canonical(String code) {
        if (!CODE.matcher(code).matches()) {
            return null;
        }
        String[] parts = code.toLowerCase(Locale.ROOT).split("[-_]", -1);
        for (int i = 1; i < parts.length; i++) {
            int capitals = parts[i].length() == 2 ? 2 : parts[i].length() == 4 ? 1 : 0;
            parts[i] = parts[i].substring(0, capitals).toUpperCase(Locale.ROOT) + parts[i].substring(capitals);
        }
        return String.join("-", parts);
    }
}
