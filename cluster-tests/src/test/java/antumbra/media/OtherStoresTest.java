package antumbra.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.files.FileSystem;
import antumbra.files.FileSystemSettings;
import antumbra.files.S3FileSystem;
import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Link;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.ObjectStore;
import antumbra.harness.Pictures;
import antumbra.harness.Zips;
import antumbra.queue.Sql;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A cluster whose media begins on disk and moves to S3. */
@Tag("paired")
@Tag("soak")
class OtherStoresTest {
    @Test
    void mediaIsServedFromDiskCopiedToS3AndServedFromThereThroughFaults() throws Exception {
        try (Cluster cluster = new Cluster("stores");
                ObjectStore s3 = ObjectStore.s3()) {
            Path disk = cluster.folder().resolve("my media");
            Path sheets = Files.createDirectories(cluster.folder().resolve("css"));
            Node backoffice = s3.configure(cluster.backoffice("backoffice"), "bucket")
                    .set("ANTUMBRA_FILES_STYLESHEETS_TYPE", "disk")
                    .set("ANTUMBRA_FILES_STYLESHEETS_ROOT", sheets);
            List<Node> replicas = List.of(
                    cluster.replica("delivery-1"),
                    cluster.replica("delivery-2")
                            .set("ANTUMBRA_MEDIA_CACHE_SIZE", "1K")
                            .set("ANTUMBRA_DELIVERY_MEDIA_PUBLIC_ACCESS", false));
            Node[] nodes = {backoffice, replicas.get(0), replicas.get(1)};
            Stream.of(nodes)
                    .forEach(node -> node.set("ANTUMBRA_FILES_MEDIA_TYPE", "disk")
                            .set("ANTUMBRA_FILES_MEDIA_ROOT", disk)
                            .set("ANTUMBRA_MEDIA_PATH_SCHEME", "numbered")
                            .set("ANTUMBRA_MEDIA_URL_PREFIX", "/assets")
                            .set("ANTUMBRA_MEDIA_MAX_UPLOAD", "5M")
                            .set("ANTUMBRA_MEDIA_KEEP_LOOSE_FILES", "1h"));
            Cluster.start(nodes);
            Editor editor = backoffice.editor();
            UUID home = editor.page(editor.type(), null, "Home", "{}");

            Editor.MediaItem first = uploadAndCrop(editor, replicas);
            assertThat(first.url()).isEqualTo("/assets/1001/quay.jpg");
            assertThat(disk.resolve("1001/quay.jpg")).exists();
            assertThat(replicas.get(1).http().media("/item/" + first.id()).status())
                    .isEqualTo(401);
            assertThat(editor.offerFile(null, "big.bin", new byte[(5 << 20) + 1])
                            .text())
                    .contains("at most 5 MB");
            filesThatTheStoreAlreadyHoldsAreAdopted(editor, replicas.get(0), disk);
            aFolderOfStylesheetsAndTheReplicasKeepInStep(editor, replicas.get(0), sheets);

            Files.delete(disk.resolve("7000/old.txt"));
            assertThat(Zips.files(editor.export("")))
                    .containsKeys("media-file/1001/quay.jpg", "missing/7000/old.txt.txt");
            Files.writeString(disk.resolve("7000/old.txt"), "bad");
            Machine.Ran damaged = Machine.antumbra(backoffice, "copy-media", "--to", "bucket");
            assertThat(damaged.exit()).isEqualTo(1);
            assertThat(damaged.output()).contains("7000/old.txt", "1 copied");
            Files.writeString(disk.resolve("7000/old.txt"), "old");
            assertThat(Machine.antumbra(backoffice, "copy-media", "--to", "bucket")
                            .output())
                    .contains("Done: 1 copied, 1 already there.");

            Stream.of(nodes).forEach(node -> s3.configure(node.kill(), "media"));
            Machine.delete(disk);
            Cluster.start(nodes);
            assertThat(replicas.get(1).http().get("/media/7000/old.txt").text()).isEqualTo("old");
            Editor.MediaItem second = uploadAndCrop(editor, replicas);
            assertThat(second.url()).isEqualTo("/assets/7001/quay.jpg");
            aSlowOrDeadStoreLeavesPagesAlone(s3.link, editor, replicas, second, home);
            aCrashMidUploadLeavesNoItemAndItsFileIsRemoved(cluster, backoffice, replicas.get(0), s3);
        }
    }

    private static Editor.MediaItem uploadAndCrop(Editor editor, List<Node> replicas) {
        byte[] bytes = Pictures.of("jpg", 400 + 2 * (int) editor.head(), 200);
        Editor.MediaItem item = editor.addFile(null, "Quay.jpg", bytes);
        for (Node replica : replicas) {
            assertThat(Pictures.describe(
                            replica.at(item.position()).get(item.url() + "?cc=0.5,0,0,0.5&width=30&height=30")))
                    .isEqualTo("30x30 GGGG");
            assertThat(replica.http().get(item.url()).bytes()).isEqualTo(bytes);
        }
        return item;
    }

    private static void filesThatTheStoreAlreadyHoldsAreAdopted(Editor editor, Node replica, Path disk)
            throws IOException {
        Files.writeString(Files.createDirectories(disk.resolve("7000")).resolve("old.txt"), "old");
        Export export = new Export();
        export.media("7000/old.txt", null);

        assertThat(replica.at(export.into(editor)).get("/assets/7000/old.txt").text())
                .isEqualTo("old");
    }

    private static void aFolderOfStylesheetsAndTheReplicasKeepInStep(Editor editor, Node replica, Path sheets)
            throws IOException {
        editor.api().put("/api/v1/files/stylesheets/a.css", "{'text':'a{}'}").ok();
        assertThat(sheets.resolve("a.css")).hasContent("a{}");
        editor.api().put("/api/v1/files/stylesheets/A.css", "{'text':'A{}'}").ok();
        assertThat(sheets.toFile().list()).containsExactlyInAnyOrder("a.css", ".incoming");
        assertThat(sheets.resolve("a.css")).hasContent("A{}");

        Files.write(sheets.resolve("b.css"), "\uFEFFb{content:'é'}".getBytes(StandardCharsets.UTF_16LE));
        Files.delete(sheets.resolve("a.css"));
        await().until(() -> replica.http().get("/css/b.css").text().equals("b{content:'é'}")
                && replica.http().get("/css/a.css").status() == 404);
    }

    private static void aSlowOrDeadStoreLeavesPagesAlone(
            Link link, Editor editor, List<Node> replicas, Editor.MediaItem item, UUID home) {
        Http uncached = replicas.get(1).http();
        link.hang();
        List<CompletableFuture<Http.Reply>> waiting = IntStream.range(0, 40)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> uncached.get(item.url() + (i % 2 == 0 ? "" : "?width=" + i)),
                        work -> new Thread(work).start()))
                .toList();
        // Each is a miss of the response cache, and all are answered while every request for media still waits.
        IntStream.range(0, 30).forEach(i -> uncached.item(home + "?n=" + i).ok());
        assertThat(waiting).noneMatch(CompletableFuture::isDone);

        link.cut();
        assertThat(waiting).allMatch(reply -> reply.join().status() == 503);
        assertThat(editor.offerFile(null, "a.txt", new byte[1]).status()).isEqualTo(503);
        assertThat(replicas.get(0).http().get(item.url()).status())
                .as("from the replica's own copy")
                .isEqualTo(200);
        link.heal();
        assertThat(uncached.get(item.url()).status()).isEqualTo(200);
    }

    private static void aCrashMidUploadLeavesNoItemAndItsFileIsRemoved(
            Cluster cluster, Node backoffice, Node replica, ObjectStore s3) throws Exception {
        try (Connection obstacle = cluster.connect();
                FileSystem bucket = new S3FileSystem(
                        new FileSystemSettings("media", key -> Optional.ofNullable(s3.settings.get(key))))) {
            obstacle.setAutoCommit(false);
            Sql.update(obstacle, "update queue_head set position = position");
            CompletableFuture<Http.Reply> upload = CompletableFuture.supplyAsync(
                    () -> backoffice.editor().offerFile(null, "lost.txt", "lost".getBytes(UTF_8)));
            await().until(() ->
                    !cluster.query("select pid from pg_locks where not granted").isEmpty());
            backoffice.kill();
            obstacle.rollback();
            assertThatThrownBy(upload::join).hasCauseInstanceOf(UncheckedIOException.class);
            String key = cluster.query("select key from loose_media_file").get(0);
            assertThat(bucket.stat(key)).isNotNull();
            assertThat(cluster.query("select id from media where file_key = ?", key))
                    .isEmpty();
            assertThat(replica.http().get("/assets/" + key).status()).isEqualTo(404);

            cluster.execute(
                    "update loose_media_file set remove_after = now(); update job set requests = requests + 1 where name = 'loose-file-removal'");
            await().until(() -> bucket.stat(key) == null);
            assertThat(bucket.stat("7001/quay.jpg")).isNotNull();
        }
    }
}
