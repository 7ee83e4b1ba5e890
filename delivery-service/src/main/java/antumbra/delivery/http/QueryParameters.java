package antumbra.delivery.http;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request's query. Empty values count as absent. */
public final class QueryParameters {
    private static final int MAX_OPTIONS = 20;
    private static final int DEFAULT_TAKE = 10;
    private static final int MAX_TAKE = 10_000;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private final Map<String, List<String>> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public QueryParameters(Map<String, List<String>> decoded) {
        decoded.forEach((name, all) -> all.stream()
                .filter(value -> !value.isBlank())
                .forEach(value ->
                        values.computeIfAbsent(name, key -> new ArrayList<>()).add(value)));
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    public @Nullable String first(String name) {
        return all(name).isEmpty() ? null : all(name).get(0);
    }

    /** Each {@code id} once, in order. */
    public Set<UUID> ids() {
        Set<UUID> ids = new LinkedHashSet<>();
        for (String text : all("id")) {
            UUID id = Ids.parse(text.strip());
            if (id == null) {
                throw Rejection.invalid("id", "expected an id, but got " + Rejection.quote(text) + ".");
            }
            ids.add(id);
        }
        return ids;
    }

    /** The filters or the sorts. */
    public List<String> options(String name) {
        if (all(name).size() > MAX_OPTIONS) {
            throw Rejection.invalid(name, "a query can have at most " + MAX_OPTIONS + " of these.");
        }
        return all(name);
    }

    public int skip() {
        return number("skip", 0);
    }

    public int take() {
        return number("take", DEFAULT_TAKE);
    }

    /** Refuses a page that is too long. Asking for more than the limit is fine while there is less to give. */
    public void checkPageLength(long total) {
        if (Math.min(take(), total - skip()) > MAX_TAKE) {
            throw Rejection.invalid(
                    "take", "an answer can hold at most " + MAX_TAKE + " items; page through them with skip.");
        }
    }

    private int number(String name, int absent) {
        String text = first(name);
        if (text == null) {
            return absent;
        }
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw Rejection.invalid(name, "expected a whole number from 0, but got " + Rejection.quote(text) + ".");
        }
        return (int) Math.min(Long.parseLong(text.strip()), Integer.MAX_VALUE);
    }
}
