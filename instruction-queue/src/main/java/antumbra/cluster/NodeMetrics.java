package antumbra.cluster;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** What every node tells Prometheus about itself. */
@Singleton
final class NodeMetrics {
    void register(@Observes StartupEvent event, ThisNode node, Heartbeat heartbeat, MeterRegistry registry) {
        // Not "node" or "service": Kubernetes' discovery gives targets labels of those names.
        Gauge.builder("antumbra.node.info", () -> 1)
                .tags("name", node.name(), "component", node.service(), "version", node.version())
                .register(registry);
        Gauge.builder("antumbra.heartbeat.age.seconds", () -> heartbeat.age().toMillis() / 1e3)
                .register(registry);
    }
}
