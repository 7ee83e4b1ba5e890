package antumbra.following;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each response, with the keys that it came with, until one of those is purged. */
final class ModelCdn {
    private record Held(List<Object> response, List<String> keys, boolean purged) {}

    private final Map<String, Held> held = new HashMap<>();

    /** How often a response was still held, was purged and had changed, and was purged for nothing. */
    int kept;

    int changed;
    int wasted;

    void purge(Collection<String> keys) {
        held.replaceAll((request, one) ->
                Collections.disjoint(one.keys(), keys) ? one : new Held(one.response(), one.keys(), true));
    }

    /** Asserts that what it holds for the request, if anything, is what the replica now says. */
    void compare(String request, Http.Reply fresh, Object body, String context) {
        assertThat(fresh.status()).as("%s: %s", request, context).isLessThan(500);
        assertThat(fresh.header("Surrogate-Key")).as(request).isNotNull();
        List<Object> response = List.of(fresh.status(), String.valueOf(fresh.header("Location")), body);
        Held before = held.get(request);
        if (before != null && !before.purged()) {
            assertThat(before.response())
                    .as("%s, held with %s, %s", request, before.keys(), context)
                    .isEqualTo(response);
            kept++;
            return;
        }
        if (before != null && before.response().equals(response)) {
            wasted++;
        } else if (before != null) {
            changed++;
        }
        held.put(
                request,
                new Held(response, List.of(fresh.header("Surrogate-Key").split(" ")), false));
    }
}
