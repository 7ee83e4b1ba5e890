package antumbra.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.transfer.zip.ZippedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An upload: it is refused, or else each of its files stays in its folder and has the size that is stated. */
public final class ZipFuzz {
    public static final int LONGEST = 64 << 10;
    public static final int MOST_MILLIS = 1000;

    private ZipFuzz() {}

    public static List<byte[]> seeds() throws IOException {
        Path zip = new Fixture()
                .add("Content/é.config", "<Content/>")
                .entry("media/a/", new byte[0])
                .entry("media\\a\\b.txt", new byte[99])
                .zip(Path.of(System.getProperty("java.io.tmpdir")));
        byte[] plain = Files.readAllBytes(zip);
        return List.of(plain, asZip64(plain), "<umbPackage/>".getBytes(UTF_8));
    }

    public static void check(byte[] input) throws IOException {
        Path upload = Files.write(Files.createTempFile("upload", ".zip"), input);
        try (Archive archive = Archive.open(upload)) {
            for (ZippedFile file : archive.files()) {
                assertThat("/" + file.path() + "/").doesNotContain("/../", "/./", "\\", "\0");
                assertThat(file.path()).doesNotStartWith("/");
                try (InputStream content = file.source().opener().open()) {
                    assertThat(content.transferTo(OutputStream.nullOutputStream()))
                            .isEqualTo(file.size());
                }
            }
        } catch (Rejection refused) {
            Texts.check("message", refused.getMessage());
        } finally {
            Files.delete(upload);
        }
    }

    /** With the longer end record before its own, as a large zip has. */
    static byte[] asZip64(byte[] zip) {
        int end = zip.length - 22;
        ByteBuffer old = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer longer = ByteBuffer.allocate(zip.length + 76)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(zip, 0, end);
        longer.putInt(0x06064b50).putLong(44).putInt(0x2d002d).putLong(0);
        longer.putLong(old.getShort(end + 8)).putLong(old.getShort(end + 10));
        longer.putLong(old.getInt(end + 12)).putLong(old.getInt(end + 16));
        longer.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
        return longer.put(zip, end, 8).putInt(-1).putLong(-1).array();
    }
}
