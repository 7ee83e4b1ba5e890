package antumbra.delivery.site;

import antumbra.store.changes.SurrogateKeys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The surrogate keys of what an answer read. Nothing is hashed unless the header is asked for. */
final class AnswerKeys {
    /** With these the header stays under 1 KB. */
    static final int MAX_KEYS = 100;

    private static final int MAX_READINGS = 2000;
    private static final String WIDE = SurrogateKeys.ALL + " " + SurrogateKeys.ANY;

    private record Reading(Supplier<String> key, @Nullable Object within) {}

    /** The names of keys, and the ids of parents whose children were listed. */
    private final Set<Object> groups = new HashSet<>();

    private final Map<Object, Reading> readings = new HashMap<>();
    private boolean wide;

    void named(String key) {
        groups.add(key);
    }

    void childrenOf(UUID parent) {
        if (!wide) {
            groups.add(parent);
            wide = groups.size() > MAX_KEYS;
        }
    }

    /**
     * @param within a named key, or a parent, that every change to this reading also purges. The reading's own key is
     *     left out of an answer that has that one
     */
    void single(Object reading, @Nullable Object within, Supplier<String> key) {
        if (!wide && !groups.contains(within) && !readings.containsKey(reading)) {
            readings.put(reading, new Reading(key, within));
            wide = readings.size() > MAX_READINGS;
        }
    }

    void anything() {
        wide = true;
    }

    String header() {
        if (wide) {
            return WIDE;
        }
        Set<String> keys = keys();
        if (keys.size() > MAX_KEYS) {
            // A gallery need not be purged by every publish.
            named(SurrogateKeys.MEDIA);
            keys = keys();
        }
        StringJoiner header = new StringJoiner(" ").add(SurrogateKeys.ALL);
        keys.forEach(header::add);
        return keys.size() > MAX_KEYS ? WIDE : header.toString();
    }

    private Set<String> keys() {
        Set<String> keys = new TreeSet<>();
        groups.forEach(
                group -> keys.add(group instanceof UUID parent ? SurrogateKeys.children(parent) : (String) group));
        readings.values().stream()
                .filter(reading -> !groups.contains(reading.within()))
                .forEach(reading -> keys.add(reading.key().get()));
        keys.remove(SurrogateKeys.ALL);
        return keys;
    }
}
