package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Node;
import antumbra.harness.Zips;
import antumbra.test.Editor;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How importing and exporting grow with the site, on a 1 GB heap, while an editor keeps publishing. */
@Tag("bench")
class TransferBench {
    @Test
    void tenTimesTheDocumentsTakeAtMostTwelveTimesAsLong() throws Exception {
        try (Cluster cluster = new Cluster("transfer")) {
            Node backoffice = cluster.backoffice("backoffice")
                    .forBenchmark()
                    .heap("1g")
                    .start()
                    .awaitReady();
            run(cluster, backoffice, 2000);
            double small = run(cluster, backoffice, 10_000);
            double large = run(cluster, backoffice, 100_000);

            Report.line("Transfer ratio: %.1f", large / small);
            assertThat(large / small).isLessThanOrEqualTo(12);
        }
    }

    private static double run(Cluster cluster, Node backoffice, int documents) throws Exception {
        cluster.empty(backoffice, List.of());
        Editor editor = backoffice.editor();
        UUID live = editor.page(editor.type("title:TextBox"), null, "Live blog", "{}");
        Random random = new Random(1);
        Export export = new Export();
        UUID root = export.page(null, "Home", "");
        UUID section = root;
        for (int i = 1; i < documents; i++) {
            UUID page = export.page(
                    i % 1000 == 1 ? root : section, "Article " + i, String.join(" ", Corpus.paragraphs(random)));
            section = i % 1000 == 1 ? page : section;
        }
        byte[] zip = Zips.of(export.files);
        export.files.clear();

        AtomicLong slowest = new AtomicLong();
        ScheduledExecutorService editing = Executors.newSingleThreadScheduledExecutor();
        Future<?> publishing = editing.scheduleWithFixedDelay(
                () -> {
                    long began = System.nanoTime();
                    editor.saveAndPublish(live, "{'title':'%s'}", began);
                    slowest.accumulateAndGet(System.nanoTime() - began, Math::max);
                },
                0,
                500,
                TimeUnit.MILLISECONDS);
        long began = System.nanoTime();
        editor.imported(zip, "");
        long imported = System.nanoTime();
        int artifacts = 0;
        try (ZipInputStream out = new ZipInputStream(editor.api().stream("/api/v1/export"))) {
            for (ZipEntry entry = out.getNextEntry(); entry != null; entry = out.getNextEntry()) {
                artifacts += entry.getName().startsWith("document__") ? 1 : 0;
            }
        }
        long exported = System.nanoTime();
        if (publishing.isDone()) {
            publishing.get();
        }
        editing.shutdown();
        assertThat(editing.awaitTermination(1, TimeUnit.MINUTES)).isTrue();

        assertThat(artifacts).isEqualTo(documents + 1);
        Report.line(
                "Transfer of %d documents: in %.1f s, out %.1f s; slowest save and publish meanwhile %.2f s",
                documents, (imported - began) / 1e9, (exported - imported) / 1e9, slowest.get() / 1e9);
        return exported - began;
    }
}
