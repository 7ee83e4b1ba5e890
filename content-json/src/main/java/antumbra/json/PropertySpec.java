package antumbra.json;

import antumbra.model.Rejection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One level of an {@code expand} or {@code fields} parameter.
 *
 * @param named what lies beneath each alias or {@code $all}; {@link #BARE} where it has no brackets
 */
@API(status = API.Status.INTERNAL)
public record PropertySpec(Map<String, PropertySpec> named) {
    /** As {@code expand} it expands nothing, and as {@code fields} it keeps everything. */
    public static final PropertySpec BARE = new PropertySpec(Map.of());

    private static final int MAX_DEPTH = 20;
    private static final String ALL = "$all";
    private static final Pattern TOKEN = Pattern.compile("[\\[\\],]|[^\\[\\],\\s]+");

    public static PropertySpec parse(String parameter, @Nullable String text) {
        if (text == null) {
            return BARE;
        }
        Parser parser = new Parser(
                parameter,
                TOKEN.matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toCollection(ArrayDeque::new)));
        PropertySpec spec = parser.spec(0);
        if (!parser.tokens().isEmpty()) {
            throw parser.malformed();
        }
        return spec;
    }

    /** What applies beneath a property, or null if this level does not name it. */
    @Nullable
    PropertySpec beneath(String alias) {
        return named.containsKey(alias) ? named.get(alias) : named.get(ALL);
    }

    private record Parser(String parameter, Deque<String> tokens) {
        /** Anything but {@code $all} and {@code properties[…]}, such as version 1's {@code all}, names nothing. */
        PropertySpec spec(int depth) {
            if (depth > MAX_DEPTH) {
                throw Rejection.invalid(parameter, "it can be nested at most " + MAX_DEPTH + " levels deep.");
            }
            Map<String, PropertySpec> named = new HashMap<>();
            do {
                String word = word();
                if (take("[")) {
                    Map<String, PropertySpec> items = items(depth);
                    named.putAll(word.equals("properties") ? items : Map.of());
                } else if (word.equals(ALL)) {
                    named.put(ALL, BARE);
                }
            } while (take(","));
            return new PropertySpec(named);
        }

        private Map<String, PropertySpec> items(int depth) {
            Map<String, PropertySpec> items = new HashMap<>();
            do {
                String alias = word();
                items.put(alias, take("[") ? closed(spec(depth + 1)) : BARE);
            } while (take(","));
            return closed(items);
        }

        private <T> T closed(T inside) {
            if (!take("]")) {
                throw malformed();
            }
            return inside;
        }

        private String word() {
            String token = tokens.poll();
            if (token == null || token.matches("[\\[\\],]")) {
                throw malformed();
            }
            return token;
        }

        private boolean take(String token) {
            return token.equals(tokens.peek()) && tokens.poll() != null;
        }

        Rejection malformed() {
            return Rejection.invalid(
                    parameter,
                    "expected $all or properties[a,b[properties[c]]], with balanced brackets that are not empty.");
        }
    }
}
