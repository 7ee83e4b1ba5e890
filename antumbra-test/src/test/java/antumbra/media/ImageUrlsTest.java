package antumbra.media;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 11 of the contract. */
class ImageUrlsTest {
    private static final UUID FOLDER = EDITOR.folder(null, unique("Pictures"));
    private static final byte[] JPEG = Pictures.of("jpg", 400, 200);
    private static final String URL = EDITOR.addFile(FOLDER, "wide.jpg", JPEG).url();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        width=100                                   | 100x50 RGBY
        HEIGHT=100                                  | 200x100 RGBY
        width=5000&height=-1&w=5                    | 400x200 RGBY
        width=1.5&height=50                         | 100x50 RGBY
        width=100&height=100                        | 100x100 RGBY
        width=50&height=100&rxy=0.9,0.5             | 50x100 GGYY
        width=50&height=100&ranchor=topleft         | 50x100 RRBB
        width=100&height=100&rmode=max              | 100x50 RGBY
        width=100&height=100&rmode=min              | 200x100 RGBY
        width=800&height=800&rmode=min              | 400x200 RGBY
        width=100&height=100&rmode=pad              | 100x100 WWWW
        width=100&height=80&rmode=pad&ranchor=top&bgcolor=00f | 100x80 RGBB
        width=800&height=400&rmode=boxpad           | 800x400 WWWW
        width=30&height=90&rmode=stretch            | 30x90 RGBY
        cc=0.5,0,0,0.5                              | 200x100 GGGG
        cc=0,0.5,0.5,0&width=20                     | 20x10 BBBB
        cc=0,0,0,0&format=gif                       | 400x200 RGBY
        cc=0.5,0.5&format=png                       | 400x200 RGBY
        """)
    void gives(String query, String picture) {
        assertThat(Pictures.describe(site().get(URL + "?" + query))).isEqualTo(picture);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 40x20 GRYB",
        "3, 40x20 YBGR",
        "4, 40x20 BYRG",
        "5, 40x80 RBGY",
        "6, 40x80 BRYG",
        "7, 40x80 YGBR",
        "8, 40x80 GYRB"
    })
    void aCropIsOfThePictureAsItIsShown(int orientation, String shown) {
        Editor.MediaItem item = EDITOR.addFile(FOLDER, "turned.jpg", Pictures.oriented(JPEG, orientation));

        assertThat(Pictures.describe(site().get(item.url() + "?width=40"))).isEqualTo(shown);
        assertThat(Pictures.describe(site().get(item.url() + "?cc=0.5,0,0,0.5")))
                .endsWith(shown.substring(7, 8).repeat(4));
        assertThat(site().media("/item/" + item.id()).ok().get("width").asInt()).isEqualTo(orientation > 4 ? 200 : 400);
    }

    @Test
    void theOrientationIsFoundAheadOfMegabytesOfOtherMetadata() {
        byte[] turned = Pictures.oriented(JPEG, 6);
        int exifEnd = turned.length - JPEG.length + 20;
        ByteBuffer portrait = ByteBuffer.allocate(turned.length + 20 * 60_002).put(turned, 0, exifEnd);
        for (int i = 0; i < 20; i++) {
            portrait.putShort((short) 0xffe1).putShort((short) 60_000).put(new byte[59_998]);
        }
        Editor.MediaItem item = EDITOR.addFile(
                FOLDER,
                "portrait.jpg",
                portrait.put(turned, exifEnd, turned.length - exifEnd).array());

        assertThat(Pictures.describe(site().get(item.url() + "?width=40"))).isEqualTo("40x80 BRYG");
    }

    @Test
    void webpIsWrittenAndRead() {
        Http.Reply webp = site().get(URL + "?width=200&format=webp");
        assertThat(webp.header("Content-Type")).isEqualTo("image/webp");

        Editor.MediaItem again = EDITOR.addFile(FOLDER, "again.webp", webp.bytes());
        assertThat(Pictures.describe(site().get(again.url() + "?width=100&format=png")))
                .isEqualTo("100x50 RGBY");
        assertThat(site().get(URL + "?quality=5").bytes().length)
                .isLessThan(site().get(URL + "?quality=100").bytes().length);
    }

    @Test
    void equalRequestsShareOneComputation() {
        Http site = site();
        double before = REPLICAS.get(0).metric("antumbra_media_resizes_total");

        Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> site.get(URL + "?width=1999"), work -> new Thread(work).start()))
                .limit(12)
                .toList()
                .forEach(reply -> assertThat(reply.join().status()).isEqualTo(200));

        assertThat(REPLICAS.get(0).metric("antumbra_media_resizes_total")).isEqualTo(before + 1);
    }

    @Test
    void aDamagedImageIsRefusedByName() {
        String url = EDITOR.addFile(FOLDER, "cut.png", Arrays.copyOf(Pictures.of("png", 400, 200), 60))
                .url();

        assertThat(site().get(url + "?width=10").text()).contains("damaged");
    }
}
