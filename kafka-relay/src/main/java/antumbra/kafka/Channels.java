package antumbra.kafka;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.reactive.messaging.ClientCustomizer;
import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Flow;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;

/**
 * Opens channels on SmallRye's connector, which adds the operator's {@code kafka.*} settings and closes them at the
 * stop. They are not declared in annotations, because every node would then wire them at its start, broker or not.
 */
@Singleton
final class Channels {
    private static final String RELAY = "antumbra-relay";
    private static final String WAKE_UP = "antumbra-wake-up";

    /** Shorter than Kafka's own, so that an outage is soon told and a deposed leader soon gives up. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "max.block.ms", "5000",
            "request.timeout.ms", "5000",
            "reconnect.backoff.max.ms", "1000",
            "metadata.max.age.ms", "30000",
            "linger.ms", "0");

    private final KafkaConnector connector;
    private final KafkaSettings settings;
    private final Map<String, Object> operators;

    Channels(
            @Connector(KafkaConnector.CONNECTOR_NAME) KafkaConnector connector,
            KafkaSettings settings,
            @Identifier("default-kafka-broker") Map<String, Object> operators) {
        this.connector = connector;
        this.settings = settings;
        this.operators = operators;
    }

    /** Refuses a {@code kafka.*} value that the clients would, which they only do once they are first used. */
    void check() {
        for (String name : List.of("ssl.truststore.location", "ssl.keystore.location")) {
            Object file = operators.get(name);
            if (file != null && !Files.isReadable(Path.of(file.toString()))) {
                throw new ConfigurationException("kafka." + name + " must be a readable file, not '" + file + "'.");
            }
        }
        try {
            new ProducerConfig(withOperators(outgoing()));
            new ConsumerConfig(withOperators(incoming()));
        } catch (ConfigException wrong) {
            throw new ConfigurationException("A kafka.* setting is wrong. " + wrong.getMessage());
        }
    }

    @SuppressWarnings("unchecked")
    Topic openRelay() {
        rehearse();
        Flow.Subscriber<Message<String>> sink =
                (Flow.Subscriber<Message<String>>) connector.getSubscriber(config(outgoing()));
        return new Topic(settings.topic(), sink, connector.getProducer(RELAY));
    }

    /** Only the channel's client is used. Subscribing to its stream would join a consumer group. */
    KafkaConsumer<byte[], byte[]> openWakeUp() {
        rehearse();
        connector.getPublisher(config(incoming()));
        return connector.getConsumer(WAKE_UP);
    }

    /**
     * Fails while no client can be made, as when the broker's name does not resolve. The connector would leave a thread
     * behind at each such attempt, and its lazy client never tries again. This one connects to no broker.
     */
    private void rehearse() {
        new org.apache.kafka.clients.consumer.KafkaConsumer<>(withOperators(incoming())).close();
    }

    private Map<String, String> outgoing() {
        Map<String, String> channel = channel(RELAY);
        channel.put("key.serializer", StringSerializer.class.getName());
        channel.put("value.serializer", StringSerializer.class.getName());
        channel.put("acks", "all");
        channel.put("retries", "0");
        // The outbox keeps the order without it, and an idempotent client has failures from which it never recovers.
        channel.put("enable.idempotence", "false");
        channel.put("close-timeout", "500");
        // Kafka refuses a limit that is below the time for one request, which the operator may have raised.
        if (!operators.containsKey("request.timeout.ms") && !operators.containsKey("delivery.timeout.ms")) {
            channel.put("delivery.timeout.ms", "10000");
        }
        return channel;
    }

    /** The connector reads {@code retries} too, and would send a record again long after the client gave it up. */
    @Produces
    @Singleton
    static ClientCustomizer<Map<String, Object>> onlyTheClientRetries() {
        return (channel, config, client) -> {
            if (channel.equals(RELAY)) {
                client.remove("retries");
            }
            return client;
        };
    }

    private Map<String, String> incoming() {
        Map<String, String> channel = channel(WAKE_UP);
        channel.put("key.deserializer", ByteArrayDeserializer.class.getName());
        channel.put("value.deserializer", ByteArrayDeserializer.class.getName());
        channel.put("cloud-events", "false");
        channel.put("enable.auto.commit", "false");
        channel.put("commit-strategy", "ignore");
        channel.put("graceful-shutdown", "false");
        // The connector waits this long for the broker at a stop. Every other call names its own limit.
        channel.put("default.api.timeout.ms", "1000");
        channel.put("auto.offset.reset", "latest");
        channel.put("allow.auto.create.topics", "false");
        return channel;
    }

    private Map<String, String> channel(String name) {
        Map<String, String> channel = new HashMap<>(DEFAULTS);
        channel.keySet().removeAll(operators.keySet());
        channel.put("channel-name", name);
        channel.put("bootstrap.servers", settings.servers());
        channel.put("topic", settings.topic());
        channel.put("health-enabled", "false");
        channel.put("tracing-enabled", "false");
        return channel;
    }

    private Map<String, Object> withOperators(Map<String, String> channel) {
        Map<String, Object> all = new HashMap<>(operators);
        all.putAll(channel);
        return all;
    }

    private static Config config(Map<String, String> channel) {
        return new SmallRyeConfigBuilder()
                .withSources(new PropertiesConfigSource(channel, "channel", 100))
                .build();
    }
}
