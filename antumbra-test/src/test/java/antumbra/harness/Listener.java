package antumbra.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A client of the change stream, which keeps all that it is sent. */
public final class Listener implements AutoCloseable {
    public static final String PATH = "/api/v1/changes";

    public record Event(long id, String name, JsonNode data) {
        public List<String> purge() {
            return data.get("purge").valueStream().map(JsonNode::asText).toList();
        }

        /** The reason of a reset, or else the event's name. */
        public String what() {
            return data.path("reason").asText(name);
        }
    }

    private final InputStream stream;
    private final List<Event> events = new CopyOnWriteArrayList<>();
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> endedCleanly = new CompletableFuture<>();
    private volatile long lastId = -1;

    public Listener(Http site, String query) {
        stream = site.stream(PATH + query);
        Thread reader = new Thread(this::read, "listener");
        reader.setDaemon(true);
        reader.start();
    }

    public static Listener after(Http site, long position) {
        return new Listener(site.with("Last-Event-ID", position), "");
    }

    private void read() {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
            Map<String, String> fields = new HashMap<>();
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                if (line.isEmpty()) {
                    dispatch(fields);
                    fields.clear();
                } else {
                    lines.add(line);
                    fields.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 2));
                }
            }
            endedCleanly.complete(true);
        } catch (IOException cut) {
            endedCleanly.complete(false);
        }
    }

    private void dispatch(Map<String, String> fields) throws IOException {
        if (fields.containsKey("data")) {
            events.add(new Event(
                    Long.parseLong(fields.get("id")), fields.get("event"), Http.JSON.readTree(fields.get("data"))));
        }
        if (fields.containsKey("id")) {
            lastId = Long.parseLong(fields.get("id"));
        }
    }

    /** Every event so far, once the stream has said that it is at the position. */
    public List<Event> upTo(long position) {
        await().pollInterval(Duration.ofMillis(2)).until(() -> lastId >= position);
        return events();
    }

    public Event at(long position) {
        return upTo(position).stream()
                .filter(event -> event.id() == position)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No event at " + position + " in " + events));
    }

    public Event first() {
        await().until(() -> !events.isEmpty());
        return events.get(0);
    }

    public List<Event> events() {
        return List.copyOf(events);
    }

    public long lastId() {
        return lastId;
    }

    public String text() {
        return String.join("\n", lines);
    }

    public boolean hasEnded() {
        return endedCleanly.isDone();
    }

    /** Waits for the end, and says whether the replica finished the response rather than cut it off. */
    public boolean endsCleanly() {
        await().until(endedCleanly::isDone);
        return endedCleanly.join();
    }

    @Override
    public void close() {
        Machine.unchecked(() -> {
            stream.close();
            return true;
        });
    }
}
