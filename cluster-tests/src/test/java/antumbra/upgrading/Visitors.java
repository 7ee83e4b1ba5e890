package antumbra.upgrading;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** Read the editors' front page in several ways, and note which edition each answer had. */
final class Visitors {
    /** A request that names no position may be this far behind: as long as one that names it would wait. */
    private static final Duration FRESH = Duration.ofSeconds(5);

    private record Reading(String route, long due, long position, int edition) {}

    private final Editors editors;
    private final Http site;
    private final Queue<Reading> readings = new ConcurrentLinkedQueue<>();

    Visitors(Editors editors, Http site) {
        this.editors = editors;
        this.site = site;
    }

    void join(Crowd crowd, Editor.MediaItem file, byte[] bytes) {
        String item = "/umbraco/delivery/api/v2/content/item/" + editors.front;
        String list = "/umbraco/delivery/api/v2/content?fetch=children:/&sort=sortOrder:asc";
        crowd.repeat(
                20,
                () -> readLatest(
                        item, reply -> reply.ok().at("/properties/title").asText()));
        crowd.repeat(
                20,
                () -> readLatest(list, reply -> reply.each("/properties/title").get(0)));
        crowd.repeat(10, this::readWebsite);
        crowd.repeat(100, () -> assertThat(site.search("front").each("/id")).containsExactly(editors.front.toString()));
        crowd.repeat(100, () -> assertThat(site.get(file.url()).bytes()).isEqualTo(bytes));
    }

    private void readLatest(String route, Function<Http.Reply, String> title) {
        long due = editors.editions.lastKey();
        note(route, due, site.at(due).get(route), title);
    }

    private void readWebsite() {
        Map.Entry<Long, Long> due = editors.acknowledgedAt.floorEntry(System.nanoTime() - FRESH.toNanos());
        note(
                "/front/",
                due == null ? 0 : due.getValue(),
                site.get("/front/"),
                reply -> reply.html().select("h1").text());
    }

    private void note(String route, long due, Http.Reply reply, Function<Http.Reply, String> title) {
        assertThat(reply.status()).as(() -> route + ": " + reply.text()).isEqualTo(200);
        readings.add(new Reading(route, due, reply.position(), Integer.parseInt(title.apply(reply))));
    }

    int readings() {
        return readings.size();
    }

    void assertNoneWasStale() {
        for (Reading reading : readings) {
            assertThat(reading.position()).as("%s", reading).isGreaterThanOrEqualTo(reading.due());
            // A range, since the stopping backoffice may have published one edition that it did not acknowledge.
            int earliest = editors.editions.floorEntry(reading.position()).getValue();
            Map.Entry<Long, Integer> next = editors.editions.higherEntry(reading.position());
            assertThat(reading.edition())
                    .as("%s", reading)
                    .isBetween(earliest, next == null ? earliest : next.getValue() - 1);
        }
    }
}
