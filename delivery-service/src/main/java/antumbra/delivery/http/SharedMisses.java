package antumbra.delivery.http;

import antumbra.delivery.replica.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The answers that are being rendered, and the requests for the same answer that wait for each. */
final class SharedMisses {
    private static final int MAX_WAITING = 10_000;

    /** What becomes of a request. */
    enum Role {
        RENDERS,
        WAITS,
        TURNED_AWAY
    }

    record Key(SiteRequest request, UUID generation, long position) {
        Key(SiteRequest request, View view) {
            this(request, view.generation(), view.position());
        }
    }

    private final Map<Key, List<Consumer<@Nullable EncodedAnswer>>> rendering = new HashMap<>();
    private int waiting;

    /** The one that renders must call {@link #finish}. Each that waits is given the answer, or null to render its own. */
    synchronized Role join(Key key, Consumer<@Nullable EncodedAnswer> waiter) {
        List<Consumer<@Nullable EncodedAnswer>> others = rendering.putIfAbsent(key, new ArrayList<>(0));
        if (others == null) {
            return Role.RENDERS;
        }
        if (waiting == MAX_WAITING) {
            return Role.TURNED_AWAY;
        }
        waiting++;
        others.add(waiter);
        return Role.WAITS;
    }

    void finish(Key key, @Nullable EncodedAnswer answer) {
        take(key).forEach(waiter -> waiter.accept(answer));
    }

    private synchronized List<Consumer<@Nullable EncodedAnswer>> take(Key key) {
        List<Consumer<@Nullable EncodedAnswer>> waiters = rendering.getOrDefault(key, List.of());
        rendering.remove(key);
        waiting -= waiters.size();
        return waiters;
    }
}
