package antumbra.kafka;

import antumbra.model.Json;
import antumbra.queue.QueueConsumer.Gap;
import antumbra.queue.QueueEntry;
import antumbra.store.changes.Change;
import antumbra.store.changes.SurrogateKeys;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.reactive.messaging.ce.OutgoingCloudEventMetadata;
import io.smallrye.reactive.messaging.ce.OutgoingCloudEventMetadataBuilder;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent for the topic. Its id is the same whichever node sends it, and holds a position's random stamp, so a
 * restored database that uses the position again does not use the id again.
 *
 * @param origin the queue's
 * @param time null for the time of sending
 */
record Event(
        UUID origin,
        String id,
        String type,
        String key,
        int partition,
        long position,
        @Nullable Instant time,
        String body) {
    static final String POSITION = "position";

    private static final int BY_KEY = -1;

    static Event of(UUID origin, QueueEntry entry) {
        Change change = new Change(entry);
        return new Event(
                origin,
                entry.position() + "-" + entry.ordinal() + "-" + entry.stamp(),
                "antumbra." + change.kind() + "." + change.event(),
                change.id().toString(),
                BY_KEY,
                entry.position(),
                entry.committedAt(),
                Json.write(change.toJson()));
    }

    /** @param stamp of a position after the gap */
    static Event of(UUID origin, Gap gap, UUID stamp, int partition) {
        ObjectNode body = Json.object()
                .put("position", gap.to())
                .put("event", "gap")
                .put("from", gap.from())
                .put("to", gap.to());
        body.putArray("purge").add(SurrogateKeys.ALL);
        String id = "gap-" + gap.from() + "-" + gap.to() + "-" + partition + "-" + stamp;
        return new Event(origin, id, "antumbra.gap", "gap", partition, gap.to(), null, Json.write(body));
    }

    Message<String> toMessage() {
        OutgoingCloudEventMetadataBuilder<String> attributes = OutgoingCloudEventMetadata.<String>builder()
                .withId(id)
                .withSource(URI.create("urn:uuid:" + origin))
                .withType(type)
                .withSubject(key)
                .withDataContentType("application/json")
                .withExtension(POSITION, position);
        if (time != null) {
            attributes.withTimestamp(time.atZone(ZoneOffset.UTC));
        }
        return Message.of(
                body,
                Metadata.of(
                        attributes.build(),
                        OutgoingKafkaRecordMetadata.<String>builder()
                                .withKey(key)
                                .withPartition(partition)
                                .build()));
    }
}
