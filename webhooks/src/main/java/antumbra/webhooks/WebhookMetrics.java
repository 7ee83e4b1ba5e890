package antumbra.webhooks;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Every series is there from the start, so that a rate or an alert sees its first rise. */
final class WebhookMetrics {
    private final AtomicLong pending = new AtomicLong();
    private final Map<DeliveryState, Counter> outcomes = new HashMap<>();
    private final Counter gaps;

    WebhookMetrics(MeterRegistry registry) {
        Gauge.builder("antumbra.webhooks.pending", pending::get).register(registry);
        gaps = registry.counter("antumbra.webhooks.gaps");
        Map.of(
                        DeliveryState.DELIVERED, "delivered",
                        DeliveryState.PENDING, "retried",
                        DeliveryState.ABANDONED, "abandoned",
                        DeliveryState.SKIPPED, "skipped")
                .forEach((state, outcome) -> outcomes.put(state, deliveries(registry, outcome)));
    }

    static Counter deliveries(MeterRegistry registry, String outcome) {
        return registry.counter("antumbra.webhooks.deliveries", "outcome", outcome);
    }

    void pending(long count) {
        pending.set(count);
    }

    void count(DeliveryState after) {
        requireNonNull(outcomes.get(after)).increment();
    }

    void countGap() {
        gaps.increment();
    }
}
