package antumbra.delivery.changes;

import antumbra.cluster.Database;
import antumbra.delivery.replica.View;
import antumbra.delivery.replica.Views;
import antumbra.json.DeliveryFormat;
import antumbra.queue.Follower;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A replica's open streams, and the thread that reads the queue for all of them. It reads after a view is shown, so it
 * holds up no publish, and reads nothing while nobody listens.
 */
@Singleton
final class ChangeStream {
    private static final Duration INTERVAL = Duration.ofMillis(500);
    private static final Duration REST = Duration.ofMillis(250);

    /** What became of a request for a stream. */
    enum Place {
        GIVEN,
        FULL,
        STOPPING
    }

    private final Views views;
    private final StreamSettings settings;
    private final HistoryReader reader;
    private final Set<Client> clients = ConcurrentHashMap.newKeySet();
    private final Follower follower = new Follower("change-stream", INTERVAL, Duration.ZERO, this::poll);
    private final Counter dropped;
    private boolean stopping;
    private Views.@Nullable Waiter waiter;
    private long readAt = System.nanoTime();
    private boolean refused;

    ChangeStream(
            Views views, Database database, StreamSettings settings, DeliveryFormat format, MeterRegistry registry) {
        require(settings.maxClients() >= 0, "max-clients cannot be negative.");
        require(settings.history() > 0, "history must be at least 1.");
        require(settings.keepAlive().toMillis() > 0, "keep-alive must be at least 1 ms.");
        require(settings.stallLimit().toMillis() > 0, "stall-limit must be at least 1 ms.");
        this.views = views;
        this.settings = settings;
        reader = new HistoryReader(database, format::serves, settings.history());
        Gauge.builder("antumbra.changes.clients", clients::size).register(registry);
        dropped = registry.counter("antumbra.changes.dropped");
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new ConfigurationException("antumbra.changes." + problem);
        }
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    /** A stream never ends by itself, so draining would wait out its whole limit. */
    synchronized void drain(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
        clients.forEach(Client::end);
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    /**
     * Call it on the request's event loop.
     *
     * @param head sets the response's headers, if there is a place
     */
    Place open(HttpServerRequest request, View view, @Nullable Long resumeAfter, Runnable head) {
        Client client = new Client(
                request,
                resumeAfter == null ? view.position() : resumeAfter,
                resumeAfter != null,
                reader::timeline,
                settings.stallLimit());
        synchronized (this) {
            if (stopping || clients.size() >= settings.maxClients()) {
                return stopping ? Place.STOPPING : Place.FULL;
            }
            clients.add(client);
        }
        head.run();
        client.open(settings.keepAlive(), ending -> {
            clients.remove(client);
            if (ending == Client.Ending.DROPPED) {
                dropped.increment();
            }
        });
        follower.wake();
        return Place.GIVEN;
    }

    private void poll() throws SQLException {
        if (waiter != null) {
            views.cancel(waiter);
            waiter = null;
        }
        View view = views.current();
        if (view == null) {
            return;
        }
        if ((!reader.follows(view) || isWanted(view)) && !read(view)) {
            return;
        }
        if (!clients.isEmpty()) {
            waiter = views.await(view.position() + 1, follower::wake);
        }
    }

    private boolean isWanted(View view) {
        Timeline timeline = reader.timeline();
        History history = timeline.history();
        if (history == null || history.end() < view.position()) {
            return !clients.isEmpty();
        }
        // Only the database can say whether a client that is ahead is right. One call answers them all.
        return isRested() && clients.stream().anyMatch(client -> client.position() > timeline.head());
    }

    private boolean read(View view) throws SQLException {
        if (refused && !isRested()) {
            return false;
        }
        readAt = System.nanoTime();
        refused = !reader.read(view);
        clients.forEach(Client::wake);
        return !refused;
    }

    /** Arriving clients wake the thread, and must not turn into a call each. */
    private boolean isRested() {
        return System.nanoTime() - readAt >= REST.toNanos();
    }
}
