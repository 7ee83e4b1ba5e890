package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What one replica costs the database. It has a user of its own, so that its server processes can be told apart. */
@Tag("bench")
class DatabaseLoadBench {
    private static final int SECONDS = 30;

    private final Random random = new Random(1);

    @Test
    void oneIdleAndOneBusyReplica() throws Exception {
        try (SeededSite site = new SeededSite(10_000)) {
            site.cluster.execute("create user measured superuser password 'measured'");
            await().until(() -> site.backoffice.metric("antumbra_leader") == 1);
            Node replica = site.replica("delivery")
                    .set("QUARKUS_DATASOURCE_USERNAME", "measured")
                    .set("QUARKUS_DATASOURCE_PASSWORD", "measured");
            site.boot(replica);

            measure(site, "an idle replica");
            AtomicLong published = new AtomicLong();
            try (Meanwhile publishing = new Meanwhile(
                    20,
                    () -> published.set(site.editor.saveAndPublish(
                            Corpus.id(random.nextInt(10_000)),
                            "{'body':'%s'}",
                            Corpus.markup(Corpus.paragraphs(random)))))) {
                measure(site, "a replica while pages are saved and published");
                Report.line("  at %.1f saves and as many publishes a second", publishing.rate());
            }
            replica.at(published.get()).item(Corpus.id(Corpus.HOME)).ok();
        }
    }

    private static void measure(SeededSite site, String state) throws Exception {
        Map<String, Long> before = processorTimes(site);
        Map<String, Long> latest = new ConcurrentHashMap<>();
        AtomicInteger connections = new AtomicInteger();
        long began = System.nanoTime();
        try (Meanwhile sampling = new Meanwhile(1, () -> {
            Map<String, Long> now = processorTimes(site);
            connections.accumulateAndGet(now.size(), Math::max);
            latest.putAll(now);
        })) {
            await().until(() -> System.nanoTime() - began > SECONDS * 1e9);
        }
        long nanos = latest.entrySet().stream()
                .mapToLong(server -> server.getValue() - before.getOrDefault(server.getKey(), 0L))
                .sum();
        assertThat(nanos).isPositive();
        Report.line(
                "Database load of %s: at most %d connections, %.2f ms of processor time a second",
                state, connections.get(), nanos / 1e6 / SECONDS);
    }

    /** In nanoseconds, by process, as Linux counts them. */
    private static Map<String, Long> processorTimes(SeededSite site) {
        return site.cluster.query("select pid from pg_stat_activity where usename = 'measured'").stream()
                .collect(Collectors.toMap(
                        pid -> pid,
                        pid -> Long.parseLong(
                                Machine.unchecked(() -> Files.readString(Path.of("/proc", pid, "schedstat")))
                                        .split(" ")[0])));
    }
}
