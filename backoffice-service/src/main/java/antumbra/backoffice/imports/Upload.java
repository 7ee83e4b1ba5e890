package antumbra.backoffice.imports;

import antumbra.backoffice.http.Spool;
import antumbra.transfer.Archive;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An uploaded export, checked and open. Closing it deletes the file. */
record Upload(Spool spool, Archive archive) implements Closeable {
    private static final long MAX_BYTES = 16L << 30;

    static Upload receive(@Nullable InputStream body, @Nullable String statedLength, Path folder) throws IOException {
        Spool spool = Spool.receive(body, statedLength, MAX_BYTES, folder);
        try {
            return new Upload(spool, Archive.open(spool.file()));
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        try (spool) {
            archive.close();
        }
    }
}
