package antumbra.node;

import antumbra.queue.Daemons;
import antumbra.queue.Follower;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Notices a part of this node that has work and makes no progress. It counts its own ticks and reads no clock, so a
 * pause of the whole process is no stall. A task's end is progress, also if it fails, and so is {@link Progress#made}.
 */
@Singleton
@API(status = API.Status.INTERNAL)
public final class Watchdog {
    static final Duration TICK = Duration.ofMillis(500);
    private static final Logger LOG = Logger.getLogger(Watchdog.class);

    private final List<Watched> parts = new CopyOnWriteArrayList<>();
    private final Follower ticks = new Follower("watchdog", TICK, Duration.ZERO, this::tick);
    private final WatchdogSettings settings;
    private final MeterRegistry registry;

    Watchdog(WatchdogSettings settings, MeterRegistry registry) {
        if (settings.unreadyAfter().toSeconds() < 1) {
            throw new ConfigurationException("antumbra.watchdog.unready-after must be at least 1s.");
        }
        if (settings.grace().isNegative()) {
            throw new ConfigurationException("antumbra.watchdog.grace cannot be negative.");
        }
        this.settings = settings;
        this.registry = registry;
    }

    void start(@Observes StartupEvent event, Vertx vertx) {
        watch("event loop", Duration.ZERO, new EventLoops(((VertxInternal) vertx).getEventLoopGroup()));
        ticks.start();
    }

    void stop(@Observes ShutdownEvent event) {
        ticks.close();
    }

    /** A {@link Daemons#pool} that is watched under the name of its threads. */
    public Executor pool(String name, int threads, int maxQueued, Duration allowance) {
        return pool(name, Daemons.pool(name, threads, maxQueued), threads, allowance);
    }

    /**
     * Runs tasks on the pool, which is stuck once all of its threads are.
     *
     * @param allowance how long a healthy task may go without progress; the stall limit comes on top
     */
    public Executor pool(String name, Executor pool, int threads, Duration allowance) {
        Tasks tasks = new Tasks(threads);
        watch(name, allowance, tasks);
        return task -> pool.execute(() -> tasks.run(task));
    }

    /** A follower that is stuck while a poll is, or once its thread has died. */
    public Follower follower(String name, Duration interval, Follower.Poll poll) {
        Tasks tasks = new Tasks(1);
        Follower follower = new Follower(name, interval, Duration.ZERO, () -> tasks.poll(poll));
        tasks.requireAlive(follower);
        watch(name, Duration.ZERO, tasks);
        return follower;
    }

    /** Names the parts that are stuck, if any are. */
    public @Nullable String problem() {
        return problem(Duration.ZERO);
    }

    /** The same for those that only a restart will help. */
    @Nullable
    String lastingProblem() {
        return problem(settings.grace());
    }

    private @Nullable String problem(Duration grace) {
        String names = parts.stream()
                .filter(part -> part.isStuck(grace))
                .map(part -> part.name)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? null : "No progress in: " + names;
    }

    void watch(String name, Duration allowance, Part part) {
        Watched watched = new Watched(name, settings.unreadyAfter().plus(allowance), part);
        parts.add(watched);
        Gauge.builder("antumbra.node.stuck", () -> watched.isStuck(Duration.ZERO) ? 1 : 0)
                .tag("part", name)
                .register(registry);
    }

    void tick() {
        parts.forEach(Watched::tick);
    }

    private static final class Watched {
        private final String name;
        private final Duration limit;
        private final Part part;
        private volatile Duration still = Duration.ZERO;

        Watched(String name, Duration limit, Part part) {
            this.name = name;
            this.limit = limit;
            this.part = part;
        }

        boolean isStuck(Duration grace) {
            return still.compareTo(limit.plus(grace)) >= 0;
        }

        void tick() {
            boolean wasStuck = isStuck(Duration.ZERO);
            still = TICK.multipliedBy(part.tick());
            if (isStuck(Duration.ZERO) && !wasStuck) {
                LOG.errorf(
                        "This node is unready: '%s' has made no progress for %d s%s",
                        name, still.toSeconds(), stacks());
            } else if (wasStuck && !isStuck(Duration.ZERO)) {
                LOG.infof("'%s' makes progress again", name);
            }
        }

        private String stacks() {
            StringBuilder text = new StringBuilder();
            for (Thread thread : part.threads()) {
                text.append("\n").append(thread.getName()).append(" is ").append(thread.getState());
                for (StackTraceElement frame : thread.getStackTrace()) {
                    text.append("\n\tat ").append(frame);
                }
            }
            return text.isEmpty() ? ", and no thread of it is known to be alive" : text.toString();
        }
    }
}
