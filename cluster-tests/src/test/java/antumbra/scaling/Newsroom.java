package antumbra.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import antumbra.test.Http;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** An editor who keeps publishing a headline, and visitors who read it. Closing it checks every answer they had. */
final class Newsroom implements AutoCloseable {
    /** A request that names no position may be this far behind: as long as one that names it would wait. */
    private static final Duration FRESH = Duration.ofSeconds(5);

    private record Reading(String route, long due, long position, String headline) {}

    private final Editor editor;
    private final UUID page;
    private final NavigableMap<Long, String> headlines = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, Long> acknowledgedAt = new ConcurrentSkipListMap<>();
    private final Queue<Reading> readings = new ConcurrentLinkedQueue<>();
    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final ScheduledExecutorService people = Executors.newScheduledThreadPool(4);

    Newsroom(Editor editor, Http site) {
        this.editor = editor;
        UUID root = editor.page(editor.type(), null, "Home", "{}");
        page = editor.page(editor.type("title:TextBox"), root, "Breaking", "{}");
        publish();
        site.at(headlines.lastKey()).item(page).ok();

        repeat(100, this::publish);
        repeat(20, () -> readOwnWrite("item", site, at -> at.item(page), "/properties/title"));
        repeat(
                20,
                () -> readOwnWrite(
                        "list", site, at -> at.content("?fetch=children:" + root), "/items/0/properties/title"));
        repeat(10, () -> {
            Map.Entry<Long, Long> due = acknowledgedAt.floorEntry(System.nanoTime() - FRESH.toNanos());
            record("plain", due == null ? 0 : due.getValue(), site.item("breaking"), "/properties/title");
        });
    }

    private void repeat(int pauseMillis, Runnable step) {
        people.scheduleWithFixedDelay(
                () -> {
                    try {
                        step.run();
                    } catch (RuntimeException | AssertionError failure) {
                        failures.add(failure);
                    }
                },
                0,
                pauseMillis,
                TimeUnit.MILLISECONDS);
    }

    private void publish() {
        String headline = "Edition " + headlines.size();
        long position = editor.saveAndPublish(page, "{'title':'%s'}", headline);
        headlines.put(position, headline);
        acknowledgedAt.put(System.nanoTime(), position);
    }

    private void readOwnWrite(String route, Http site, Function<Http, Http.Reply> request, String pointer) {
        long due = headlines.lastKey();
        record(route, due, request.apply(site.at(due)), pointer);
    }

    private void record(String route, long due, Http.Reply reply, String pointer) {
        String headline = reply.ok().at(pointer).asText();
        readings.add(new Reading(route, due, reply.position(), headline));
    }

    void awaitMoreTraffic() {
        List<Integer> before = List.of(headlines.size(), readings.size());
        await().until(() -> {
            assertThat(failures).isEmpty();
            return headlines.size() >= before.get(0) + 5 && readings.size() >= before.get(1) + 100;
        });
    }

    @Override
    public void close() throws InterruptedException {
        people.shutdown();
        assertThat(people.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        assertThat(failures).isEmpty();
        for (Reading reading : readings) {
            assertThat(reading.position()).as("%s", reading).isGreaterThanOrEqualTo(reading.due());
            assertThat(reading.headline())
                    .as("%s", reading)
                    .isEqualTo(headlines.floorEntry(reading.position()).getValue());
        }
        System.out.printf("Scaling: %d publishes and %d reads%n", headlines.size(), readings.size());
    }
}
