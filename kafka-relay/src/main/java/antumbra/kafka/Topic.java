package antumbra.kafka;

import io.smallrye.mutiny.operators.multi.processors.UnicastProcessor;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The writing end of the topic. No call waits for the broker. */
final class Topic {
    private final String name;
    private final KafkaProducer<String, String> producer;
    private final UnicastProcessor<Message<String>> messages = UnicastProcessor.create();

    Topic(String name, Flow.Subscriber<Message<String>> sink, KafkaProducer<String, String> producer) {
        this.name = name;
        this.producer = producer;
        messages.subscribe(sink);
    }

    CompletableFuture<Integer> partitions() {
        return producer.partitionsFor(name).map(List::size).subscribeAsCompletionStage();
    }

    /** Completes once every in-sync replica of the partition has the event. */
    CompletableFuture<Void> send(Event event) {
        CompletableFuture<Void> stored = new CompletableFuture<>();
        messages.onNext(event.toMessage()
                .withAck(() -> {
                    stored.complete(null);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    stored.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return stored;
    }
}
