package antumbra.delivery.replica;

import antumbra.queue.Follower;
import antumbra.store.events.CacheRefreshed;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Raises {@link CacheRefreshed} on a thread of its own, so that a slow observer never holds up the follower. */
@Singleton
final class RefreshEvents {
    private static final Logger LOG = Logger.getLogger(RefreshEvents.class);

    private final Event<CacheRefreshed> events;
    private final Follower raiser = new Follower("cache-refreshed", Duration.ofMinutes(1), Duration.ZERO, this::raise);
    private @Nullable Long position;
    private Changes pending = Changes.NONE;

    RefreshEvents(Event<CacheRefreshed> events) {
        this.events = events;
    }

    void start(@Observes StartupEvent event) {
        raiser.start();
    }

    void stop(@Observes ShutdownEvent event) {
        raiser.close();
    }

    synchronized void shown(long newPosition, Changes changes) {
        pending = pending.and(changes);
        position = newPosition;
        raiser.wake();
    }

    private synchronized @Nullable CacheRefreshed take() {
        CacheRefreshed event =
                position == null ? null : new CacheRefreshed(position, pending.documents(), pending.everything());
        position = null;
        pending = Changes.NONE;
        return event;
    }

    private void raise() {
        CacheRefreshed event = take();
        try {
            if (event != null) {
                events.fire(event);
            }
        } catch (RuntimeException failure) {
            LOG.error("An observer of CacheRefreshed failed", failure);
        }
    }
}
