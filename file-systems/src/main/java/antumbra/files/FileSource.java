package antumbra.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.apiguardian.api.API;

/** Content of a known size that can be read more than once, so that a write can be tried again. */
@API(status = API.Status.STABLE)
public record FileSource(long size, Opener opener) {
    /** Opens the content from its start. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static FileSource of(byte[] bytes) {
        return new FileSource(bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public static FileSource of(Path file) throws IOException {
        return new FileSource(Files.size(file), () -> Files.newInputStream(file));
    }

    /** A stream that fails rather than end early, so that a cut source is never stored as a whole file. */
    public InputStream open() throws IOException {
        InputStream content = opener.open();
        return new ChunkedStream(0, size, (start, most) -> content.readNBytes(Math.min(most, 1 << 16))) {
            @Override
            public void close() throws IOException {
                content.close();
            }
        };
    }

    /** In lower-case hexadecimal. */
    public String sha256() throws IOException {
        try (InputStream content = open()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
