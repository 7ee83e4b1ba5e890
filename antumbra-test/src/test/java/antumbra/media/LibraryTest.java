package antumbra.media;

import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestNode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The media library on the default store, from upload to purge. */
class LibraryTest {
    private final UUID folder = EDITOR.folder(null, unique("Press photos "));
    private final byte[] bytes = Pictures.of("jpg", 400, 200);
    private final Editor.MediaItem quay = EDITOR.addFile(folder, "C:\\Users\\me\\The Quay_été.JPG", bytes);

    @Test
    void anUploadIsServedAtOnceByEveryReplica() {
        assertThat(quay.url()).matches("/media/[a-z0-9]{8}/the-quay_ete\\.jpg");
        for (TestNode replica : REPLICAS) {
            Http.Reply reply = replica.at(quay.position()).get(quay.url());
            assertThat(reply.bytes()).isEqualTo(bytes);
            assertThat(reply.header("Content-Type")).isEqualTo("image/jpeg");
        }
        assertThat(EDITOR.api().get(quay.route() + "/file").bytes()).isEqualTo(bytes);
    }

    @Test
    void servingHonoursEtagsRangesHeadAndVersions() {
        Http.Reply whole = site().get(quay.url());
        String version = EDITOR.api().get(quay.route()).ok().at("/file/version").asText();
        Http.Reply part = site().with("Range", "bytes=10-19").get(quay.url());

        assertThat(site().with("If-None-Match", whole.header("ETag"))
                        .get(quay.url())
                        .status())
                .isEqualTo(304);
        assertThat(part.status()).isEqualTo(206);
        assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(bytes, 10, 20));
        assertThat(part.header("Content-Range")).isEqualTo("bytes 10-19/" + bytes.length);
        assertThat(site().with("Range", "bytes=-5").get(quay.url()).bytes())
                .isEqualTo(Arrays.copyOfRange(bytes, bytes.length - 5, bytes.length));
        assertThat(site().with("Range", "bytes=999999-").get(quay.url()).status())
                .isEqualTo(416);
        assertThat(site().with("Range", "bytes=0-1")
                        .with("If-Range", "\"other\"")
                        .get(quay.url())
                        .status())
                .isEqualTo(200);
        assertThat(site().send("HEAD", quay.url(), null).header("Content-Length"))
                .isEqualTo("" + bytes.length);
        assertThat(whole.header("Cache-Control")).isEqualTo("public, max-age=60");
        for (String buster : List.of("?v=" + version, "?rnd=133")) {
            assertThat(site().get(quay.url() + buster).header("Cache-Control")).contains("immutable", "31536000");
        }
        assertThat(site().get(quay.url() + "?v=" + "0".repeat(version.length())).header("Cache-Control"))
                .isEqualTo("no-cache");
    }

    @Test
    void aFileIsTrashedRestoredAndPurged() {
        String stored =
                "select path from stored_file where path = '" + quay.url().substring("/media/".length()) + "'";
        EDITOR.api().post(Editor.MEDIA + folder + "/trash", "{}").ok();
        assertThat(site().get(quay.url()).status()).isEqualTo(404);
        assertThat(site().get(quay.url() + "?width=10").status()).isEqualTo(404);
        assertThat(site().media("/item/" + quay.id()).status()).isEqualTo(404);

        EDITOR.api().post(Editor.MEDIA + folder + "/restore", "{}").ok();
        assertThat(site().get(quay.url()).bytes()).isEqualTo(bytes);
        assertThat(CLUSTER.query(stored)).hasSize(1);

        EDITOR.api().post(quay.route() + "/trash", "{}").ok();
        EDITOR.api().delete(Editor.MEDIA + "trash").ok();
        await().until(() -> CLUSTER.query(stored).isEmpty());
        assertThat(site().get(quay.url()).status()).isEqualTo(404);
    }

    @Test
    void aReplacedFileKeepsItsUrlAndHasNewBytesCropsAndEtagEverywhere() {
        List<String> tags = REPLICAS.stream()
                .map(replica -> replica.at(quay.position())
                        .get(quay.url() + "?width=40")
                        .header("ETag"))
                .toList();
        byte[] portrait = Pictures.of("png", 200, 400);

        long position =
                EDITOR.api().send("PUT", quay.route() + "/file", portrait).position();

        for (TestNode replica : REPLICAS) {
            Http.Reply crop = replica.at(position).get(quay.url() + "?width=40");
            assertThat(replica.http().get(quay.url()).bytes()).isEqualTo(portrait);
            assertThat(Pictures.describe(crop)).isEqualTo("40x80 RGBY");
            assertThat(tags).doesNotContain(crop.header("ETag"));
        }
        assertThat(EDITOR.api()
                        .send("PUT", quay.route() + "/file", "text".getBytes(UTF_8))
                        .text())
                .contains("needs an image");
    }

    @Test
    void itemsAreMovedSortedAndNamedApart() {
        Editor.MediaItem twin = EDITOR.addFile(folder, "The Quay_été.jpg", bytes);
        UUID inner = EDITOR.folder(folder, "Inner");
        EDITOR.api()
                .post(Editor.MEDIA + "sort", "{'parentId':'%s','ids':['%s']}", folder, inner)
                .ok();
        assertThat(EDITOR.api().get("/api/v1/media?parentId=" + folder).each("/name"))
                .containsExactly("Inner", "The Quay été", "The Quay été (1)");

        EDITOR.api().post(twin.route() + "/move", "{'parentId':'%s'}", inner).ok();
        assertThat(site().media("?fetch=children:" + inner).each("/url")).containsExactly(twin.url());
        assertThat(EDITOR.api()
                        .post(Editor.MEDIA + folder + "/move", "{'parentId':'%s'}", inner)
                        .text())
                .contains("beneath itself");
        assertThat(EDITOR.api()
                        .post(Editor.MEDIA + inner + "/move", "{'parentId':'%s'}", quay.id())
                        .text())
                .contains("does not allow children");
        assertThat(EDITOR.api()
                        .with("If-Match", "\"99\"")
                        .patch(quay.route(), "{'name':'x'}")
                        .status())
                .isEqualTo(412);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        logo.svg  | <svg xmlns='http://www.w3.org/2000/svg'><script>alert(1)</script></svg> | umbracoMediaVectorGraphics | image/svg+xml            | inline
        page.html | <html><script>alert(1)</script></html>                                  | File                       | application/octet-stream | attachment
        photo.jpg | <html><script>alert(1)</script></html>                                  | File                       | application/octet-stream | attachment
        fake.pdf  | <html><script>alert(1)</script></html>                                  | File                       | application/octet-stream | attachment
        code.js   | alert(1)                                                                | File                       | application/octet-stream | attachment
        """)
    void theContentDecidesTheTypeAndNoUploadCanRunScript(
            String name, String content, String mediaType, String type, String disposition) {
        Editor.MediaItem item = EDITOR.addFile(folder, name, content.getBytes(UTF_8));

        assertThat(EDITOR.api().get(item.route()).ok().get("mediaType").asText())
                .isEqualTo(mediaType);
        for (Http.Reply reply :
                List.of(site().get(item.url() + "?width=10"), EDITOR.api().get(item.route() + "/file"))) {
            assertThat(reply.text()).isEqualTo(content);
            assertThat(reply.header("Content-Type")).startsWith(type);
            assertThat(reply.header("Content-Disposition")).startsWith(disposition);
            assertThat(reply.header("Content-Security-Policy")).startsWith("sandbox;");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }
    }

    @Test
    void badUploadsAreRefusedAndLeaveNoFile() {
        byte[] huge = Pictures.of("png", 2, 2);
        ByteBuffer.wrap(huge).putInt(16, 30_000).putInt(20, 30_000);

        assertThat(EDITOR.offerFile(folder, "bomb.png", huge).text()).contains("at most 100 megapixels");
        assertThat(EDITOR.offerFile(folder, "empty.txt", new byte[0]).text()).contains("empty");
        assertThat(EDITOR.offerFile(UUID.randomUUID(), "orphan.jpg", bytes).status())
                .isEqualTo(400);
        await().until(() -> CLUSTER.query("select path from stored_file where path like '%/orphan.jpg'")
                .isEmpty());
        assertThat(EDITOR.addFile(folder, "../../../x.jpg", bytes).url()).matches("/media/\\w{8}/x\\.jpg");
        assertThat(site().get("/media/%2e%2e/index/lock.x").status()).isEqualTo(404);
    }

    @Test
    void aStylesheetReachesEveryReplicaAsAnInstruction() {
        String path = unique("themes") + "/site.css";
        long position = EDITOR.api()
                .put("/api/v1/files/stylesheets/" + path, "{'text':'p { color: teal }'}")
                .position();

        for (TestNode replica : REPLICAS) {
            Http.Reply reply = replica.at(position).get("/css/" + path);
            assertThat(reply.text()).isEqualTo("p { color: teal }");
            assertThat(reply.header("Content-Type")).startsWith("text/css");
        }
        assertThat(site().get("/scripts/" + path).status()).isEqualTo(404);
        assertThat(EDITOR.api()
                        .put("/api/v1/files/scripts/.hidden", "{'text':''}")
                        .status())
                .isEqualTo(400);
        EDITOR.api().delete("/api/v1/files/stylesheets/" + path).ok();
        assertThat(site().get("/css/" + path).status()).isEqualTo(404);
    }
}
