package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import javax.imageio.ImageIO;

/** Test pictures whose four quarters are red, green, blue and yellow, so that any crop or turn can be told. */
public final class Pictures {
    private static final Map<Character, Color> COLOURS =
            Map.of('R', Color.RED, 'G', Color.GREEN, 'B', Color.BLUE, 'Y', Color.YELLOW, 'W', Color.WHITE);

    private Pictures() {}

    public static byte[] of(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        for (int i = 0; i < 4; i++) {
            pen.setColor(COLOURS.get("RGBY".charAt(i)));
            pen.fillRect(i % 2 * width / 2, i / 2 * height / 2, width / 2, height / 2);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Machine.unchecked(() -> ImageIO.write(image, format, bytes));
        return bytes.toByteArray();
    }

    /** The JPEG with an EXIF orientation. */
    public static byte[] oriented(byte[] jpeg, int orientation) {
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001"
                        + "011200030000000100%02x0000".formatted(orientation) + "00000000");
        int afterJfif = 20;
        return ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, afterJfif)
                .put(exif)
                .put(jpeg, afterJfif, jpeg.length - afterJfif)
                .array();
    }

    /** Its size and the colour near each corner, such as "40x20 RGBY". */
    public static String describe(Http.Reply reply) {
        assertThat(reply.status()).as(reply::text).isEqualTo(200);
        BufferedImage image = Machine.unchecked(() -> ImageIO.read(new ByteArrayInputStream(reply.bytes())));
        StringBuilder corners = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            Color seen = new Color(
                    image.getRGB((i % 2 * 8 + 1) * image.getWidth() / 10, (i / 2 * 8 + 1) * image.getHeight() / 10));
            corners.append(Collections.min(
                    COLOURS.keySet(), Comparator.comparingInt(name -> distance(COLOURS.get(name), seen))));
        }
        return image.getWidth() + "x" + image.getHeight() + " " + corners;
    }

    private static int distance(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed())
                + Math.abs(one.getGreen() - other.getGreen())
                + Math.abs(one.getBlue() - other.getBlue());
    }
}
