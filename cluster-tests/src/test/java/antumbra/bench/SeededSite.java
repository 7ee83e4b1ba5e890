package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.test.Editor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/** A database that holds the corpus, and its backoffice. Each size is made once, and kept until {@code make clean}. */
final class SeededSite implements AutoCloseable {
    private static final Path KEPT = Path.of(System.getProperty("corpus", "target/corpus"));
    private static final List<Integer> SIZES = List.of(1000, 10_000, 100_000, 1_000_000);
    private static final int IMPORTED = 1000;

    final Cluster cluster = new Cluster("bench");
    final Node backoffice = cluster.backoffice("backoffice").forBenchmark().heap("1g");
    final Editor editor = backoffice.editor();

    SeededSite(int documents) throws SQLException {
        int held = SIZES.stream()
                .filter(size -> size <= documents && Files.exists(kept(size)))
                .reduce(0, Math::max);
        if (held > 0) {
            cluster.database().stop();
            Machine.delete(cluster.database().dataFolder());
            Machine.succeed("cp", "-R", kept(held), cluster.database().dataFolder());
            cluster.database().start();
        }
        if (held < documents) {
            grow(held, documents);
        }
        // Or the copy would be written out in the middle of a measurement.
        Machine.succeed("sync");
        backoffice.start().awaitReady();
        assertThat(cluster.query("select count(*) from document")).containsExactly("" + documents);
    }

    private static Path kept(int documents) {
        return KEPT.resolve(documents + "-"
                + Integer.toHexString(Corpus.article(documents).toString().hashCode()));
    }

    private void grow(int held, int documents) throws SQLException {
        if (held == 0) {
            backoffice.start().awaitReady();
            editor.imported(CorpusExport.zip(IMPORTED), "");
            backoffice.stop();
        }
        CorpusRows.add(cluster, Math.max(held, IMPORTED), documents);
        cluster.execute("vacuum analyze");
        cluster.database().stop();
        Path copy = KEPT.resolve("unfinished");
        Machine.delete(copy);
        Machine.unchecked(() -> Files.createDirectories(KEPT));
        Machine.succeed("cp", "-R", cluster.database().dataFolder(), copy);
        Machine.unchecked(() -> Files.move(copy, kept(documents)));
        cluster.database().start();
    }

    /** In the default configuration on a 512 MB heap, and not yet started. */
    Node replica(String name) {
        return cluster.replica(name).forBenchmark();
    }

    /** Starts the replica, and returns the seconds until it is ready. */
    double boot(Node replica) {
        long began = System.nanoTime();
        replica.start();
        await().atMost(Duration.ofMinutes(30))
                .pollInterval(Duration.ofMillis(100))
                .until(() -> {
                    assertThat(ProcessHandle.of(replica.pid())).as(replica::log).isPresent();
                    return replica.isReady();
                });
        double seconds = (System.nanoTime() - began) / 1e9;
        await().until(() -> editor.status(replica).path("digestMatches").asBoolean());
        return seconds;
    }

    @Override
    public void close() throws Exception {
        cluster.close();
        for (Path data : Files.newDirectoryStream(cluster.folder(), Files::isDirectory)) {
            Machine.delete(data.resolve("data"));
        }
    }
}
