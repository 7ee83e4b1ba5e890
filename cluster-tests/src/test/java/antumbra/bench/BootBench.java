package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Node;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The time from starting a replica's process until it is ready, and the heap that it then holds. */
@Tag("bench")
class BootBench {
    private static final Pattern HEAP = Pattern.compile("total \\d+K, used (\\d+)K");

    @Test
    void hundredThousand() throws Exception {
        int documents = 100_000;
        try (SeededSite site = new SeededSite(documents)) {
            double lucene = Baselines.indexing(documents);
            Node replica = site.replica("delivery-1");
            double cold = site.boot(replica);
            Report.line(
                    "Cold boot, 100,000 documents: %.1f s; plain Lucene %.1f s; ratio %.2f",
                    cold, lucene, cold / lucene);
            reportHeap(replica, documents);
            site.editor.api().post("/api/v1/jobs/index-snapshot/run", "{}").ok();
            await().atMost(Duration.ofMinutes(5))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> replica.metric("antumbra_snapshots_runs_total{outcome=\"stored\"}") > 0);
            site.cluster.execute("checkpoint");
            double[] warm = new double[3];
            double[] joined = new double[3];
            for (int i = 0; i < 3; i++) {
                warm[i] = site.boot(replica.stop());
                assertThat(replica.rebuilds()).isZero();
                check(replica, documents);
            }
            replica.stop();
            for (int i = 0; i < 3; i++) {
                Node joining = site.replica("joining-" + i);
                joined[i] = site.boot(joining);
                assertThat(joining.metric("antumbra_snapshots_restores_total{outcome=\"restored\"}"))
                        .isOne();
                check(joining, documents);
                joining.stop();
            }
            report("Warm restart", warm, cold);
            report("Joining from a snapshot", joined, cold);
        }
    }

    @Test
    void million() throws Exception {
        double small = coldBoot(100_000, "512m");
        double large = coldBoot(1_000_000, "2g");
        Report.line(
                "Cold boot, 1,000,000 documents: %.1f s, which is %.1f times the %.1f s of 100,000",
                large, large / small, small);
    }

    private static double coldBoot(int documents, String heap) throws Exception {
        try (SeededSite site = new SeededSite(documents)) {
            Node replica = site.replica("delivery").heap(heap).set("ANTUMBRA_SNAPSHOTS_ENABLED", false);
            double seconds = site.boot(replica);
            reportHeap(replica, documents);
            return seconds;
        }
    }

    private static void report(String start, double[] seconds, double cold) {
        double median = Report.percentile(seconds, 50);
        Report.line("%s: %.1f s; %.2f of the cold boot", start, median, median / cold);
    }

    private static void reportHeap(Node replica, int documents) {
        long booted = heldMegabytes(replica);
        check(replica, documents);
        // Each differs, or the response cache would answer it. The first walks the tree, and the second fills the
        // indexes.
        for (int take = 1; take <= 3; take++) {
            JsonNode newest = replica.http()
                    .content("?filter=tags:!none&sort=date:desc&take=" + take)
                    .ok();
            assertThat(newest.get("total").asInt()).isEqualTo(documents);
        }
        assertThat(replica.http().search("article").ok().get("total").asInt()).isEqualTo(documents);
        Report.line(
                "Heap with %d documents: %d MB, and %d MB after listing and searching them all",
                documents, booted, heldMegabytes(replica));
    }

    private static long heldMegabytes(Node replica) {
        Profile.jcmd(replica, "GC.run");
        return HEAP.matcher(Profile.jcmd(replica, "GC.heap_info"))
                        .results()
                        .mapToLong(space -> Long.parseLong(space.group(1)))
                        .reduce(Long::sum)
                        .orElseThrow()
                >> 10;
    }

    private static void check(Node replica, int documents) {
        for (int number : List.of(0, documents / 2, documents - 1)) {
            assertThat(replica.http()
                            .item(Corpus.path(number).substring(1))
                            .ok()
                            .at("/properties/body/markup")
                            .asText())
                    .isEqualTo(Corpus.article(number).markup());
        }
    }
}
