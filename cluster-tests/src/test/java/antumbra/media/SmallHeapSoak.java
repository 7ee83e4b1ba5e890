package antumbra.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.files.FileSource;
import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.ObjectStore;
import antumbra.harness.Zips;
import antumbra.test.Editor;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Media that is far larger than the 256 MB heap of either node. */
@Tag("soak")
class SmallHeapSoak {
    @ParameterizedTest
    @ValueSource(strings = {"database", "disk", "s3"})
    void aGigabyteGoesInAndOut(String type) throws Exception {
        try (Cluster cluster = new Cluster("gigabyte");
                ObjectStore s3 = type.equals("s3") ? ObjectStore.s3() : null) {
            Node[] nodes = {cluster.backoffice("backoffice"), cluster.replica("replica")};
            for (Node node : nodes) {
                node.heap("256m")
                        .set("ANTUMBRA_FILES_MEDIA_TYPE", type)
                        .set("ANTUMBRA_FILES_MEDIA_ROOT", cluster.folder().resolve("media"));
                if (s3 != null) {
                    s3.configure(node, "media");
                }
            }
            Cluster.start(nodes);
            Path file = cluster.folder().resolve("film.bin");
            Random random = new Random(1);
            byte[] block = new byte[1 << 20];
            try (OutputStream out = Files.newOutputStream(file)) {
                for (int i = 0; i < 1024; i++) {
                    random.nextBytes(block);
                    out.write(block);
                }
            }

            Editor.MediaItem item = nodes[0].editor().addFile(null, "film.bin", file);

            assertThat(new FileSource(1 << 30, () -> nodes[1].at(item.position()).stream(item.url())).sha256())
                    .isEqualTo(FileSource.of(file).sha256());
            Machine.delete(file);
            Machine.delete(cluster.folder().resolve("media"));
        }
    }

    @Test
    void threeThousandFilesSurviveAnInterruptedImportAndARoundTrip() throws Exception {
        try (Cluster cluster = new Cluster("many-files")) {
            Node backoffice =
                    cluster.backoffice("backoffice").heap("256m").start().awaitReady();
            Editor editor = backoffice.editor();
            Export export = new Export();
            Map<String, String> checksums = new HashMap<>();
            Random random = new Random(1);
            for (int i = 0; i < 3000; i++) {
                byte[] bytes = new byte[100_000];
                random.nextBytes(bytes);
                export.media("f" + i + "/a.bin", new String(bytes, ISO_8859_1));
                checksums.put("f" + i + "/a.bin", FileSource.of(bytes).sha256());
            }
            byte[] zip = Zips.of(export.files);
            export.files.clear();
            editor.upload(zip, "").ok();
            await().atMost(Duration.ofMinutes(5))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() ->
                            cluster.query("select key from loose_media_file").size() > 500);
            backoffice.kill().start().awaitReady();
            assertThat(cluster.query("select id from media")).isEmpty();

            editor.imported(zip, "");
            assertThat(cluster.query("select path from stored_file where path is not null"))
                    .hasSize(3000);
            zip = editor.export("");
            cluster.empty(backoffice, List.of());
            editor.imported(zip, "");

            assertThat(
                            cluster.query(
                                    "select m.file_path || ' ' || encode(sha256(c.bytes), 'hex') from media m join stored_file f on f.path = m.file_key join stored_file_chunk c on c.file_id = f.id"))
                    .containsExactlyInAnyOrderElementsOf(checksums.entrySet().stream()
                            .map(file -> file.getKey() + " " + file.getValue())
                            .toList());
        }
    }
}
