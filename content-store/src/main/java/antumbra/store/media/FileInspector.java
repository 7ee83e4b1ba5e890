package antumbra.store.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.files.FileSource;
import antumbra.media.MediaFile;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MimeTypes;
import org.jspecify.annotations.Nullable;

/** Finds out what a file is from its content. It reads an image's header, and never its pixels. */
final class FileInspector {
    private static final String UNKNOWN = "application/octet-stream";
    private static final String WEBP = "image/webp";
    private static final Set<String> PICTURES =
            Set.of("image/jpeg", "image/png", "image/gif", "image/bmp", "image/tiff", WEBP);
    private static final int HEAD = 1 << 20;
    private static final char END_OF_IMAGE = 0xffd9;

    private FileInspector() {}

    /** The name only tells apart what the content cannot, such as a spreadsheet from any other zip. */
    static MediaFile inspect(String path, Path file) throws IOException {
        byte[] head;
        try (InputStream content = Files.newInputStream(file)) {
            head = content.readNBytes(HEAD);
        }
        String type =
                detect(new ByteArrayInputStream(head), MediaFile.missing(path).extension());
        MediaFile.Picture picture =
                !PICTURES.contains(type) ? null : type.equals(WEBP) ? webp(head) : picture(type, file, head);
        return new MediaFile(
                path,
                null,
                PICTURES.contains(type) && picture == null ? UNKNOWN : type,
                Files.size(file),
                FileSource.of(file).sha256(),
                picture);
    }

    /** What a file with this extension claims to be. */
    static String typeOf(String extension) {
        try {
            return detect(null, extension);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String detect(@Nullable InputStream content, String extension) throws IOException {
        Metadata named = new Metadata();
        named.set(TikaCoreProperties.RESOURCE_NAME_KEY, "file." + extension.replaceAll("\\W", ""));
        return MimeTypes.getDefaultMimeTypes()
                .detect(content, named)
                .getBaseType()
                .toString();
    }

    private static MediaFile.@Nullable Picture picture(String type, Path file, byte[] head) {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(type).next();
        try (ImageInputStream content = new FileImageInputStream(file.toFile())) {
            reader.setInput(content, false, true);
            int orientation = type.equals("image/jpeg") ? orientation(head) : 1;
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            boolean turned = orientation > 4;
            return width < 1 || height < 1
                    ? null
                    : new MediaFile.Picture(
                            turned ? height : width,
                            turned ? width : height,
                            orientation,
                            type.equals("image/gif") && reader.getNumImages(true) > 1);
        } catch (IOException | RuntimeException notAnImage) {
            return null;
        } finally {
            reader.dispose();
        }
    }

    private static int orientation(byte[] head) {
        try {
            ExifIFD0Directory exif = JpegMetadataReader.readMetadata(
                            new ByteArrayInputStream(wholeSegments(head)), List.of(new ExifReader()))
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer orientation = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return orientation != null && orientation >= 1 && orientation <= 8 ? orientation : 1;
        } catch (IOException | JpegProcessingException | RuntimeException unreadable) {
            return 1;
        }
    }

    /** Ends a JPEG after its last whole segment: a phone's depth map can make the metadata longer than the head. */
    private static byte[] wholeSegments(byte[] head) {
        ByteBuffer bytes = ByteBuffer.wrap(head);
        int end = 2;
        while (end + 4 <= head.length && head[end] == (byte) 0xff && end + 2 + bytes.getChar(end + 2) <= head.length) {
            end += head[end + 1] == (byte) 0xff ? 1 : 2 + bytes.getChar(end + 2);
        }
        return head.length < HEAD
                ? head
                : ByteBuffer.allocate(end + 2)
                        .put(head, 0, end)
                        .putChar(END_OF_IMAGE)
                        .array();
    }

    /** The first chunk states the size, in one of three ways. */
    private static MediaFile.@Nullable Picture webp(byte[] head) {
        if (head.length < 31) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        MediaFile.Picture picture = switch (new String(head, 12, 4, UTF_8)) {
            case "VP8 " -> new MediaFile.Picture(bytes.getShort(26) & 0x3fff, bytes.getShort(28) & 0x3fff, 1, false);
            case "VP8L" ->
                new MediaFile.Picture((bytes.getInt(21) & 0x3fff) + 1, (bytes.getInt(21) >> 14 & 0x3fff) + 1, 1, false);
            case "VP8X" ->
                new MediaFile.Picture(
                        (bytes.getInt(24) & 0xffffff) + 1, (bytes.getInt(27) & 0xffffff) + 1, 1, (head[20] & 2) != 0);
            default -> null;
        };
        return picture == null || picture.pixels() == 0 ? null : picture;
    }
}
