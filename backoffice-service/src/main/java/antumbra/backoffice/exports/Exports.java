package antumbra.backoffice.exports;

import antumbra.backoffice.http.Spool;
import antumbra.cluster.ThisNode;
import antumbra.transfer.ExportOptions;
import antumbra.transfer.SiteExport;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;

/** Runs exports, a few at a time: each holds a connection and a snapshot for as long as it takes. */
@Singleton
final class Exports {
    private static final int MAX_UNDER_WAY = 2;

    private final Semaphore places = new Semaphore(MAX_UNDER_WAY);
    private final SiteExport exporter;
    private final Path temporary;

    Exports(SiteExport exporter, ThisNode node) {
        this.exporter = exporter;
        temporary = node.temporaryDirectory();
    }

    void check(ExportOptions options) {
        exporter.check(options);
    }

    void write(ExportOptions options, OutputStream out) throws IOException {
        if (!places.tryAcquire()) {
            throw new jakarta.ws.rs.ServiceUnavailableException(
                    MAX_UNDER_WAY + " exports are under way; try again when one has finished.");
        }
        try {
            exporter.write(options, out);
        } finally {
            places.release();
        }
    }

    Spool spool(ExportOptions options) throws IOException {
        Spool spool = new Spool(Files.createTempFile(Files.createDirectories(temporary), "export-", ".zip"));
        try (OutputStream out = Files.newOutputStream(spool.file())) {
            write(options, out);
            return spool;
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }
}
