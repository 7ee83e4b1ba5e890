package antumbra.delivery.changes;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;

/** An event as it is sent, to any number of clients. */
record Event(long position, Buffer bytes) {
    /** JSON escapes line breaks, so nothing in the data can end the event. */
    static Event of(String name, long position, JsonNode data) {
        return new Event(
                position,
                Buffer.buffer("id: " + position + "\nevent: " + name + "\ndata: " + Json.write(data) + "\n\n"));
    }
}
