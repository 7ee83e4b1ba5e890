package antumbra.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads the topic as an outside consumer would. */
final class TopicReader {
    static final String TOPIC = "antumbra.changes";

    record Received(ConsumerRecord<String, String> record) {
        String header(String name) {
            return new String(record.headers().lastHeader(name).value(), UTF_8);
        }

        JsonNode body() {
            return Machine.unchecked(() -> Http.JSON.readTree(record.value()));
        }
    }

    private TopicReader() {}

    /** All that it holds now, each partition in its own order. */
    static List<Received> all(Broker broker) {
        List<TopicPartition> partitions = IntStream.range(0, Broker.PARTITIONS)
                .mapToObj(partition -> new TopicPartition(TOPIC, partition))
                .toList();
        List<Received> received = new ArrayList<>();
        Map<String, Object> settings = broker.clientSettings();
        settings.put("fetch.max.wait.ms", 20);
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            await().until(() -> {
                consumer.poll(Duration.ofMillis(50)).forEach(record -> received.add(new Received(record)));
                return partitions.stream().allMatch(partition -> consumer.position(partition) >= ends.get(partition));
            });
        }
        return received;
    }
}
