package antumbra.kafka;

import antumbra.cluster.Database;
import antumbra.cluster.ThisNode;
import antumbra.cluster.WakeUps;
import antumbra.election.Election;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Starts and stops what this node's settings ask for. Without a broker, that is only the metrics. */
@Singleton
final class Kafka {
    private @Nullable Relay relay;
    private @Nullable TopicWakeUps topicWakeUps;

    void start(
            @Observes StartupEvent event,
            KafkaSettings settings,
            Provider<Channels> connector,
            ThisNode node,
            Database database,
            Election election,
            WakeUps wakeUps,
            MeterRegistry metrics) {
        Gauge.builder("antumbra.kafka.relay.lag", new RelayLag(database, election))
                .register(metrics);
        Counter gaps = metrics.counter("antumbra.kafka.relay.gaps");
        if (!settings.isOn()) {
            return;
        }
        Channels channels = connector.get();
        channels.check();
        if (!node.subscriber()) {
            relay = new Relay(database, election, wakeUps, channels, gaps);
            relay.start();
        }
        if (settings.wakeUp()) {
            topicWakeUps = new TopicWakeUps(settings.topic(), channels, database, wakeUps);
            topicWakeUps.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        if (relay != null) {
            relay.close();
        }
        if (topicWakeUps != null) {
            topicWakeUps.close();
        }
    }
}
