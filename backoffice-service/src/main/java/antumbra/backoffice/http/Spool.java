package antumbra.backoffice.http;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Rejection;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A request's body, in a temporary file. Closing it deletes the file. */
public record Spool(Path file) implements Closeable {
    /** Refuses a body that is too large by its stated length, or else as soon as it passes the limit. */
    public static Spool receive(@Nullable InputStream body, @Nullable String statedLength, long maxBytes, Path folder)
            throws IOException {
        check(statedLength == null ? 0 : Long.parseLong(statedLength), maxBytes);
        Spool spool = new Spool(Files.createTempFile(Files.createDirectories(folder), "upload-", ""));
        try (OutputStream out = Files.newOutputStream(spool.file)) {
            InputStream in = requireNonNullElse(body, InputStream.nullInputStream());
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                total += read;
                check(total, maxBytes);
                out.write(buffer, 0, read);
            }
            if (statedLength != null && total != Long.parseLong(statedLength)) {
                throw Rejection.invalid("body", "the upload broke off after " + total + " bytes.");
            }
            return spool;
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }

    private static void check(long bytes, long maxBytes) {
        if (bytes > maxBytes) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE,
                    "body",
                    "an upload can be at most "
                            + (maxBytes % (1 << 30) == 0
                                    ? (maxBytes >> 30) + " GB."
                                    : maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MB." : maxBytes + " bytes."));
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
