package antumbra.webhooks;

import antumbra.model.Rejection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a webhook's own headers may be. No message quotes a value. */
final class CustomHeaders {
    private static final int MAX_HEADERS = 20;
    private static final int MAX_VALUE = 4096;
    private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]{1,100}");
    private static final Pattern VALUE = Pattern.compile("[ -~]{1," + MAX_VALUE + "}");
    private static final Pattern RESERVED = Pattern.compile(
            "host|connection|keep-alive|expect|upgrade|te|trailer|transfer-encoding|content-(length|encoding)"
                    + "|webhook-(id|timestamp|signature)|(proxy|umb-webhook|antumbra)-.*",
            Pattern.CASE_INSENSITIVE);

    private CustomHeaders() {}

    /** @param stored the values that a header without one may keep */
    static Map<String, String> of(List<WebhookHeader> wanted, Map<String, String> stored) {
        if (wanted.size() > MAX_HEADERS) {
            throw Rejection.invalid("headers", "there can be at most " + MAX_HEADERS + ".");
        }
        Map<String, String> headers = new LinkedHashMap<>();
        for (WebhookHeader header : wanted) {
            String field = "headers[" + headers.size() + "].";
            String name = header.name().strip();
            if (!NAME.matcher(name).matches()) {
                throw Rejection.invalid(field + "name", "expected a header's name, such as X-Api-Key.");
            }
            if (RESERVED.matcher(name).matches()) {
                throw Rejection.invalid(field + "name", name + " is reserved.");
            }
            if (find(headers, name) != null) {
                throw Rejection.invalid(field + "name", name + " is there twice.");
            }
            String value =
                    header.value() == null ? find(stored, name) : header.value().strip();
            if (value == null) {
                throw Rejection.invalid(
                        field + "value", "a value is required for a new header, and again when the host changes.");
            }
            if (!VALUE.matcher(value).matches()) {
                throw Rejection.invalid(
                        field + "value", "expected 1 to " + MAX_VALUE + " ASCII characters on one line.");
            }
            headers.put(name, value);
        }
        return headers;
    }

    private static @Nullable String find(Map<String, String> headers, String name) {
        return headers.entrySet().stream()
                .filter(header -> header.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
