package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Editor;
import antumbra.harness.Export;
import antumbra.harness.Http;
import antumbra.harness.Up;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The time from a publish's answer until both replicas have served the new text, in the default configuration. */
@Tag("bench")
class PublishLatencyBench {
    private static final int DOCUMENTS = 1000;
    private static final int PUBLISHES = 1000;

    @Test
    void publishToBothReplicas() throws Exception {
        ExecutorService readers = Executors.newFixedThreadPool(2);
        try (Up up = Up.forBenchmark()) {
            Random random = new Random(1);
            Export export = new Export();
            UUID root = export.page(null, "Home", "Front page");
            List<UUID> pages = IntStream.range(1, DOCUMENTS)
                    .mapToObj(i -> export.page(root, "Article " + i, Corpus.text(random)))
                    .toList();
            Editor editor = up.editor();
            List<Http> replicas = up.replicas();
            long imported = export.into(editor);
            replicas.forEach(replica ->
                    await().until(() -> replica.at(imported).item(root).status() == 200));

            // No warm-up: the first run begins on JVMs that have never applied a publish.
            for (String run : List.of("first", "second")) {
                double[] millis = new double[PUBLISHES];
                for (int i = 0; i < PUBLISHES; i++) {
                    UUID page = pages.get(random.nextInt(pages.size()));
                    String text = Corpus.text(random);
                    long position = editor.saveAndPublish(page, "{'title':'%s'}", text);
                    long answered = System.nanoTime();
                    List<Future<Http.Reply>> reads = readers.invokeAll(replicas.stream()
                            .<Callable<Http.Reply>>map(
                                    replica -> () -> replica.at(position).item(page))
                            .toList());
                    millis[i] = (System.nanoTime() - answered) / 1e6;
                    for (Future<Http.Reply> read : reads) {
                        assertThat(read.get().ok().at("/properties/title").asText())
                                .isEqualTo(text);
                    }
                }
                Arrays.sort(millis);
                System.out.printf(
                        Locale.ROOT,
                        "Publish answered until both replicas serve it, %s %d publishes: p50 %.1f ms, p90 %.1f ms, p99 %.1f ms, max %.1f ms%n",
                        run,
                        PUBLISHES,
                        millis[PUBLISHES / 2 - 1],
                        millis[PUBLISHES * 9 / 10 - 1],
                        millis[PUBLISHES * 99 / 100 - 1],
                        millis[PUBLISHES - 1]);
            }
        } finally {
            readers.shutdown();
        }
    }
}
