package antumbra.backoffice.imports;

import antumbra.model.Rejection;
import antumbra.transfer.Archive;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** An uploaded export, checked and open. Closing it deletes the file. */
record Upload(Path file, Archive archive) implements Closeable {
    private static final long MAX_BYTES = 1L << 30;

    static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new Rejection(Rejection.Reason.TOO_LARGE, "body", "an upload can be at most 1 GB.");
        }
    }

    static Upload receive(InputStream body, Path folder) throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(folder), "import-", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                byte[] buffer = new byte[1 << 16];
                long total = 0;
                for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
                    total += read;
                    checkSize(total);
                    out.write(buffer, 0, read);
                }
            }
            return new Upload(file, Archive.open(file));
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            archive.close();
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
