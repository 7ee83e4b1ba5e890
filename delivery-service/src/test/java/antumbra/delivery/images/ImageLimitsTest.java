package antumbra.delivery.images;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.media.MediaFile;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ImageLimitsTest {
    @Test
    void onlyAUrlWithTheSignatureOfItsCommandsIsAccepted() {
        ImageSignatures signatures =
                new ImageSignatures(Base64.getEncoder().encodeToString("a key for the tests".getBytes(UTF_8)));
        Map<String, String> query = new LinkedHashMap<>();
        query.put("rxy", "0.5,0.25");
        query.put("width", "300");
        query.put("v", "1");
        assertThat(signatures.accepts("/media/abc/Quay.jpg", query)).isFalse();

        query.put("hmac", "fc59c6b45a6541beaf0311fa85fed782d365bf7da28a864bf79c64c17b04c337");
        assertThat(signatures.accepts("/media/abc/Quay.jpg", query)).isTrue();
        query.put("width", "301");
        assertThat(signatures.accepts("/media/abc/Quay.jpg", query)).isFalse();
    }

    @Test
    void noCommandsReachOutsideTheImageOrPastTheSizeLimit() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            int width = 1 + random.nextInt(1 << random.nextInt(15));
            int height = 1 + random.nextInt(1 << random.nextInt(15));
            Map<String, String> query = Map.of(
                    "width",
                    "" + random.nextInt(1 + (1 << random.nextInt(13))),
                    "height",
                    "" + (1 + random.nextInt(1 << random.nextInt(13))),
                    "rmode",
                    ImageCommands.Mode.values()[random.nextInt(6)].name(),
                    "rxy",
                    random.nextDouble() + "," + random.nextDouble(),
                    "cc",
                    random.doubles(4, 0, 0.6).mapToObj(String::valueOf).collect(Collectors.joining(",")));
            Geometry geometry = Geometry.of(width, height, ImageCommands.of(query));

            assertThat(new Rectangle(width, height).contains(geometry.source())
                            && new Rectangle(geometry.canvas()).contains(geometry.target())
                            && (query.get("rmode").equals("MIN")
                                    || Math.max(geometry.canvas().width, geometry.canvas().height) < 5000))
                    .as("%dx%d %s", width, height, query)
                    .isTrue();
        }
    }

    @Test
    @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLongValueTakesNoLongerThanReadingIt() {
        for (String run : List.of(" ", "1")) {
            assertThat(ImageCommands.of(Map.of("rxy", "0" + run.repeat(1 << 20) + "x,0"))
                            .focusX())
                    .isEqualTo(0.5);
        }
        assertThat(ImageCommands.of(Map.of("rxy", "1. , .25")).focusY()).isEqualTo(0.25);
    }

    @Test
    void aTiffOfOneStripCountsWholeHoweverSmallTheResult(@TempDir Path folder) throws IOException {
        Path tiff = folder.resolve("scan.tif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam whole = writer.getDefaultWriteParam();
        whole.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
        whole.setTiling(1600, 1600, 0, 0);
        try (ImageOutputStream out = new FileImageOutputStream(tiff.toFile())) {
            writer.setOutput(out);
            writer.write(
                    null, new IIOImage(new BufferedImage(1600, 1600, BufferedImage.TYPE_3BYTE_BGR), null, null), whole);
        }
        MediaFile file =
                new MediaFile("a/b.tif", "a/b.tif", "image/tiff", 1, "", new MediaFile.Picture(1600, 1600, 1, false));

        assertThatThrownBy(() -> new Resizer(100, 5 << 20)
                        .resize(file, tiff, ImageCommands.of(Map.of("width", "10")), folder.resolve("out")))
                .hasMessageContaining("has 5 MB");
    }

    @Test
    void aCameraPhotographIsResizedOnTheDefaultHeap(@TempDir Path folder) throws IOException {
        Path photo = folder.resolve("photo.jpg");
        ImageIO.write(new BufferedImage(6000, 4000, BufferedImage.TYPE_3BYTE_BGR), "jpg", photo.toFile());
        MediaFile file =
                new MediaFile("a/b.jpg", "a/b.jpg", "image/jpeg", 1, "", new MediaFile.Picture(6000, 4000, 1, false));

        new Resizer(100, (512 << 20) / 3)
                .resize(file, photo, ImageCommands.of(Map.of("width", "3840")), folder.resolve("out"));

        assertThat(ImageIO.read(folder.resolve("out").toFile()).getHeight()).isEqualTo(2560);
    }

    @Test
    void memoryGivesTheSameResultAsTheDisk(@TempDir Path folder) throws IOException {
        BufferedImage noise = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 300, 200, new Random(5).ints(300 * 200).toArray(), 0, 300);
        Path original = folder.resolve("original");
        ImageIO.write(noise, "tiff", original.toFile());
        Resizer resizer = new Resizer(100, 50 << 20);
        String type = "image/tiff";
        for (String format : List.of("png", "webp", "jpg", "gif", "png")) {
            MediaFile file = new MediaFile("a/b", "a/b", type, 1, "", new MediaFile.Picture(300, 200, 1, false));
            ImageCommands commands = ImageCommands.of(Map.of("format", format, "quality", "100"));
            byte[] bytes = Files.readAllBytes(original);
            ByteBuffer result = ByteBuffer.allocate((int) Resizer.mostBytes(file, commands));
            Path onDisk = Files.createTempFile(folder, format, "");

            resizer.resize(file, bytes, commands, result);
            resizer.resize(file, original, commands, onDisk);

            assertThat(result.flip()).isEqualTo(ByteBuffer.wrap(Files.readAllBytes(onDisk)));
            assertThatThrownBy(() -> resizer.resize(file, bytes, commands, ByteBuffer.allocate(result.limit() - 1)))
                    .isInstanceOf(IOException.class);
            original = onDisk;
            type = commands.formatFor(type).contentType();
        }
    }

    @Test
    void anImageIsRefusedByItsSizeBeforeItIsDecoded(@TempDir Path folder) throws IOException {
        Path header = folder.resolve("header.png");
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", header.toFile());
        MediaFile file =
                new MediaFile("a/b.png", "a/b.png", "image/png", 1, "", new MediaFile.Picture(9000, 9000, 1, false));
        Path absent = Path.of("absent");

        assertThatThrownBy(() ->
                        new Resizer(50, 1L << 30).resize(file, absent, ImageCommands.of(Map.of("width", "10")), absent))
                .hasMessageContaining("up to 50 megapixels");
        assertThatThrownBy(() -> new Resizer(100, 50 << 20)
                        .resize(file, header, ImageCommands.of(Map.of("width", "4999")), absent))
                .hasMessageContaining("has 50 MB");
    }
}
