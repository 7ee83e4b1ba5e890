package antumbra.schema;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Binds a host name, a path prefix or both to a document, in one language.
 *
 * @param host lower case, with a port if one was given; empty for any host
 * @param prefix lower case with a leading slash and no trailing one, such as {@code /sv}; or empty
 * @param sortOrder among a document's domains in one language, the lowest gives its routes
 */
@API(status = API.Status.STABLE)
public record Domain(String host, String prefix, UUID document, String culture, int sortOrder) {
    private static final Pattern NAME =
            Pattern.compile("(?:https?://)?([\\p{L}\\p{N}._-]*(?::\\d{1,5})?)((?:/[\\p{L}\\p{N}._~-]+){0,8})/?");

    /** Reads a name as Umbraco's editors type it: {@code example.com}, {@code https://example.com/sv/} or {@code /sv}. */
    public static Domain parse(String field, String name, UUID document, String culture, int sortOrder) {
        Matcher parts = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        if (name.isBlank() || name.length() > Texts.MAX_NAME_LENGTH || !parts.matches()) {
            throw Rejection.invalid(field, Rejection.quote(name) + " is not a host name, a path such as /sv, or both.");
        }
        return new Domain(parts.group(1), parts.group(2), document, culture, sortOrder);
    }

    public String name() {
        return host.isEmpty() && prefix.isEmpty() ? "/" : host + prefix;
    }

    public UUID id() {
        return Ids.derive("domain", name());
    }
}
