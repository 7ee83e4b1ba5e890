package antumbra.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.cluster.Database;
import antumbra.cluster.WakeUps;
import antumbra.queue.InstructionQueue;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;

/** Wakes this node's readers of the queue from the topic. It reads every partition from its end, and joins no group. */
final class TopicWakeUps implements AutoCloseable {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(5);
    private static final Duration QUIET = Duration.ofMillis(500);
    private static final Duration WHILE_BEHIND = Duration.ofMillis(50);

    private final String topic;
    private final Opening<KafkaConsumer<byte[], byte[]>> opening;
    private final WakeUps wakeUps;
    private final Arrivals arrivals;
    private final BrokerLoop loop = new BrokerLoop("kafka-wake-up", Duration.ofSeconds(1), this::listen);
    private Set<TopicPartition> followed = Set.of();

    TopicWakeUps(String topic, Channels channels, Database database, WakeUps wakeUps) {
        this.topic = topic;
        this.wakeUps = wakeUps;
        opening = new Opening<>(channels::openWakeUp);
        arrivals = new Arrivals(() -> database.transaction(InstructionQueue::head), wakeUps::wake, System::nanoTime);
    }

    void start() {
        loop.start();
    }

    private void listen() throws InterruptedException {
        Duration wait = arrivals.isWaiting() ? WHILE_BEHIND : QUIET;
        Function<Consumer<byte[], byte[]>, Long> read = consumer -> {
            followEveryPartition(consumer);
            long newest = 0;
            for (ConsumerRecord<byte[], byte[]> event : consumer.poll(wait)) {
                newest = Math.max(newest, position(event));
            }
            return newest;
        };
        KafkaConsumer<byte[], byte[]> client = loop.await(opening.channel());
        arrivals.expect(loop.await(client.runOnPollingThread(read).subscribeAsCompletionStage()));
        loop.succeeded();
        arrivals.check();
        loop.wake();
    }

    private void followEveryPartition(Consumer<?, ?> consumer) {
        Set<TopicPartition> all = consumer.partitionsFor(topic, CALL_LIMIT).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .collect(Collectors.toSet());
        if (all.isEmpty()) {
            throw new KafkaException("The topic " + topic + " does not exist yet.");
        }
        if (!all.equals(followed)) {
            consumer.assign(all);
            // Without this, the client would ask for a group's offsets.
            consumer.seekToEnd(all);
            all.forEach(partition -> consumer.position(partition, CALL_LIMIT));
            followed = all;
            // For whatever was sent before those ends.
            wakeUps.wake();
        }
    }

    /** 0 for a record that is not the relay's. */
    private static long position(ConsumerRecord<?, ?> event) {
        Header header = event.headers().lastHeader("ce_" + Event.POSITION);
        String text = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }

    @Override
    public void close() {
        loop.close();
    }
}
