package antumbra.delivery.images;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sksamuel.scrimage.webp.CWebpHandler;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;

/** Reads and writes pixels. WebP goes through libwebp's own programs, and the rest through ImageIO. */
final class Codecs {
    private static final int DEFAULT_QUALITY = 80;
    private static final int WEBP_EFFORT = 3;

    /** Java 2D draws these as they are, and copies any other. */
    private static final Set<Integer> DRAWN_DIRECTLY = Set.of(
            BufferedImage.TYPE_3BYTE_BGR,
            BufferedImage.TYPE_4BYTE_ABGR,
            BufferedImage.TYPE_INT_RGB,
            BufferedImage.TYPE_INT_ARGB,
            BufferedImage.TYPE_BYTE_GRAY,
            BufferedImage.TYPE_BYTE_INDEXED);

    /** The heap that decoding takes: so much for each pixel that is kept, and so much however few are. */
    record Cost(int bytesPerPixel, long fixedBytes) {}

    private Codecs() {}

    /** Reads only the header. */
    static Cost cost(Original original, String contentType, long pixels) throws IOException {
        if (contentType.equals(ImageFormat.WEBP.contentType())) {
            return new Cost(4, 4 * pixels);
        }
        ImageReader reader = ImageIO.getImageReadersByMIMEType(contentType).next();
        try (ImageInputStream content = original.open()) {
            reader.setInput(content, true, true);
            ImageTypeSpecifier type = reader.getImageTypes(0).next();
            int bytes = bytesPerPixel(type);
            int stored = bytesPerPixel(requireNonNullElse(reader.getRawImageType(0), type));
            // A TIFF's strip is unpacked whole, beside its packed bytes, and may be the whole picture.
            long strip = contentType.equals("image/tiff")
                    ? 2L * stored * reader.getTileWidth(0) * reader.getTileHeight(0)
                    : 0;
            return new Cost(
                    bytes
                            + (stored > bytes ? stored : 0)
                            + (DRAWN_DIRECTLY.contains(type.getBufferedImageType()) ? 0 : 4),
                    strip);
        } finally {
            reader.dispose();
        }
    }

    private static int bytesPerPixel(ImageTypeSpecifier type) {
        SampleModel samples = type.getSampleModel();
        return samples.getNumDataElements() * DataBuffer.getDataTypeSize(samples.getDataType()) / Byte.SIZE;
    }

    /** Decodes only the region, and of that every {@code step}th pixel each way. */
    static BufferedImage read(Original original, String contentType, Rectangle region, int step) throws IOException {
        boolean webp = contentType.equals(ImageFormat.WEBP.contentType());
        ImageReader reader = ImageIO.getImageReadersByMIMEType(webp ? ImageFormat.PNG.contentType() : contentType)
                .next();
        try (ImageInputStream content = (webp ? Original.of(original.asPng()) : original).open()) {
            reader.setInput(content, true, true);
            ImageReadParam part = reader.getDefaultReadParam();
            part.setSourceRegion(region);
            part.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, part);
        } finally {
            reader.dispose();
        }
    }

    /** No metadata is written, so a photograph's location stays behind. */
    static void write(BufferedImage image, ImageFormat format, int askedQuality, ImageOutputStream out)
            throws IOException {
        int quality = askedQuality == 0 ? DEFAULT_QUALITY : askedQuality;
        if (format == ImageFormat.WEBP) {
            out.write(new CWebpHandler().convert(portableMap(image), WEBP_EFFORT, quality, -1, false, false, false));
            return;
        }
        ImageWriter writer =
                ImageIO.getImageWritersByMIMEType(format.contentType()).next();
        try {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            if (format == ImageFormat.JPEG) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(quality / 100f);
            }
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
    }

    /** Uncompressed RGBA, which costs nothing to make and which cwebp reads. */
    private static byte[] portableMap(BufferedImage image) {
        int width = image.getWidth();
        byte[] header = ("P7\nWIDTH " + width + "\nHEIGHT " + image.getHeight()
                        + "\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n")
                .getBytes(UTF_8);
        ByteBuffer map = ByteBuffer.allocate(header.length + 4 * width * image.getHeight())
                .put(header);
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int argb : image.getRGB(0, y, width, 1, row, 0, width)) {
                map.putInt(Integer.rotateLeft(argb, 8));
            }
        }
        return map.array();
    }
}
