package antumbra.delivery.snapshots;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a replica tells Prometheus about snapshots. docs/reference/monitoring.md explains each figure. */
@Singleton
final class SnapshotMetrics {
    enum Run {
        STORED,
        UNCHANGED,
        RECENT,
        SMALL,
        DEFERRED,
        FAILED
    }

    enum Restore {
        RESTORED,
        NONE,
        OUTDATED,
        DAMAGED,
        FAILED
    }

    private record Usable(Instant written, long bytes) {}

    private final MeterRegistry registry;
    private volatile @Nullable Usable usable;

    SnapshotMetrics(MeterRegistry registry) {
        this.registry = registry;
        Stream.of(Run.values()).forEach(outcome -> counter("runs", outcome).increment(0));
        Stream.of(Restore.values())
                .forEach(outcome -> counter("restores", outcome).increment(0));
        gauge(
                "age.seconds",
                seen -> Duration.between(seen.written(), Instant.now()).toMillis() / 1e3);
        gauge("bytes", seen -> (double) seen.bytes());
    }

    private Counter counter(String name, Enum<?> outcome) {
        return registry.counter(
                "antumbra.snapshots." + name, "outcome", outcome.name().toLowerCase(Locale.ROOT));
    }

    private void gauge(String name, ToDoubleFunction<Usable> value) {
        Gauge.builder("antumbra.snapshots." + name, () -> {
                    Usable seen = usable;
                    return seen == null ? Double.NaN : value.applyAsDouble(seen);
                })
                .register(registry);
    }

    void ran(Run outcome) {
        counter("runs", outcome).increment();
    }

    void tried(Restore outcome) {
        counter("restores", outcome).increment();
    }

    void newestUsable(Instant written, long bytes) {
        usable = new Usable(written, bytes);
    }

    void noneUsable() {
        usable = null;
    }
}
