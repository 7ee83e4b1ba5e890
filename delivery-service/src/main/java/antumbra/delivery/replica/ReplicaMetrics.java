package antumbra.delivery.replica;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** What a replica tells Prometheus. docs/reference/monitoring.md explains each figure. */
final class ReplicaMetrics {
    private final MeterRegistry registry;
    private final Timer applies;
    private final Counter mismatches;
    private final Counter failedRebuilds;
    private final Counter outages;
    private final Counter failedApplies;
    private final Map<RebuildReason, Counter> rebuilds = new EnumMap<>(RebuildReason.class);

    ReplicaMetrics(MeterRegistry registry) {
        this.registry = registry;
        applies = Timer.builder("antumbra.replica.apply")
                .serviceLevelObjectives(LongStream.of(2, 5, 10, 25, 50, 100, 250, 1000, 10_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
        mismatches = registry.counter("antumbra.replica.digest.mismatches");
        failedRebuilds = registry.counter("antumbra.replica.rebuild.failures");
        outages = registry.counter("antumbra.replica.poll.failures", "cause", "database");
        failedApplies = registry.counter("antumbra.replica.poll.failures", "cause", "apply");
        for (RebuildReason reason : RebuildReason.values()) {
            rebuilds.put(reason, registry.counter("antumbra.replica.rebuilds", "reason", reason.tag()));
        }
    }

    void watch(Views views, Supplier<ReplicaStatus> status) {
        gauge("position", () -> position(views));
        Gauge.builder("antumbra.items.set.aside", () -> {
                    View view = views.current();
                    return view == null ? 0 : view.state().setAsideCount();
                })
                .register(registry);
        gauge("lag", () -> Math.max(0, status.get().head() - position(views)));
        gauge("staleness.seconds", () -> (System.nanoTime() - status.get().confirmedAt()) / 1e9);
        gauge("stalled", () -> status.get().failure() == null ? 0 : 1);
        gauge("digest.differs", () -> status.get().digestDiffers() ? 1 : 0);
    }

    private static long position(Views views) {
        View view = views.current();
        return view == null ? 0 : view.position();
    }

    private void gauge(String name, Supplier<Number> value) {
        Gauge.builder("antumbra.replica." + name, value).register(registry);
    }

    void applied(long nanos) {
        applies.record(nanos, TimeUnit.NANOSECONDS);
    }

    void pollFailed(boolean outage) {
        (outage ? outages : failedApplies).increment();
    }

    void digestMismatch() {
        mismatches.increment();
    }

    void rebuilt(RebuildReason reason) {
        requireNonNull(rebuilds.get(reason)).increment();
    }

    void rebuildFailed() {
        failedRebuilds.increment();
    }
}
