package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Node;
import antumbra.test.Http;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The time from a publish's answer until both replicas have served the new text. */
@Tag("bench")
class PublishLatencyBench {
    private static final int PUBLISHES = 1000;

    private final ExecutorService readers = Executors.newFixedThreadPool(2);
    private final Random random = new Random(1);

    @AfterEach
    void stopReaders() {
        readers.shutdown();
    }

    @Test
    void publishToBothReplicas() throws Exception {
        double small;
        try (SeededSite site = new SeededSite(1000)) {
            double database = Baselines.commitNotifyRead(site.cluster);
            double lucene = Baselines.updateAndRefresh();
            small = measure(site, replicas(site), 1000);
            Report.line(
                    "Floor of a publish: %.2f ms in PostgreSQL and %.2f ms in Lucene; our p50 is %.1f times that",
                    database, lucene, small / (database + lucene));
        }
        try (SeededSite site = new SeededSite(100_000)) {
            List<Node> replicas = replicas(site);
            Report.line(
                    "Publish p50 at 100,000 documents: %.2f times that at 1,000",
                    measure(site, replicas, 100_000) / small);
            renameTheArchive(site, replicas);
        }
    }

    private static List<Node> replicas(SeededSite site) {
        List<Node> replicas = List.of(site.replica("delivery-1"), site.replica("delivery-2"));
        replicas.forEach(site::boot);
        Profile.prepare(replicas.get(0));
        return replicas;
    }

    /** The first run begins on JVMs that have never applied a publish. Returns the last one's median. */
    private double measure(SeededSite site, List<Node> replicas, int documents) throws Exception {
        double[] millis = new double[PUBLISHES];
        for (int run = 1; run <= 3; run++) {
            try (Profile profile = new Profile(replicas.get(0), "publish-" + documents + "-" + run)) {
                for (int i = 0; i < PUBLISHES; i++) {
                    UUID page = Corpus.id(random.nextInt(documents));
                    String markup = Corpus.markup(Corpus.paragraphs(random));
                    long position = site.editor.saveAndPublish(page, "{'body':'%s'}", markup);
                    millis[i] = untilServed(replicas, position, page, "/properties/body/markup", markup);
                }
            }
            Report.line(
                    "Publish to both replicas, %d documents, run %d: p50 %.1f ms, p90 %.1f ms, p99 %.1f ms, max %.1f ms",
                    documents,
                    run,
                    Report.percentile(millis, 50),
                    Report.percentile(millis, 90),
                    Report.percentile(millis, 99),
                    Report.percentile(millis, 100));
        }
        return Report.percentile(millis, 50);
    }

    private void renameTheArchive(SeededSite site, List<Node> replicas) throws Exception {
        int child = 2 * Corpus.ARCHIVED + 1;
        double[] answered = new double[21];
        double[] served = new double[answered.length];
        for (int i = 0; i < answered.length; i++) {
            site.editor.rename(Corpus.id(Corpus.ARCHIVE), "Archive " + i);
            long began = System.nanoTime();
            long position = site.editor.publish(Corpus.id(Corpus.ARCHIVE));
            answered[i] = (System.nanoTime() - began) / 1e6;
            String path = "/archive-" + i + "/article-" + child + "/";
            served[i] = untilServed(replicas, position, path.substring(1), "/route/path", path);
            assertThat(replicas.get(0).http().get(Corpus.path(child)).header("Location"))
                    .endsWith(path);
        }
        Report.line(
                "Renaming the parent of 10,000 pages: answered in %.1f ms, and served by both %.1f ms later (medians)",
                Report.percentile(answered, 50), Report.percentile(served, 50));
    }

    private double untilServed(List<Node> replicas, long position, Object item, String pointer, String expected)
            throws Exception {
        long began = System.nanoTime();
        List<Future<Http.Reply>> reads = readers.invokeAll(replicas.stream()
                .<Callable<Http.Reply>>map(replica -> () -> replica.at(position).item(item))
                .toList());
        double millis = (System.nanoTime() - began) / 1e6;
        for (Future<Http.Reply> read : reads) {
            assertThat(read.get().ok().at(pointer).asText()).isEqualTo(expected);
        }
        return millis;
    }
}
