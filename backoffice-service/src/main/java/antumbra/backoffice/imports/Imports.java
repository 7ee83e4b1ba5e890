package antumbra.backoffice.imports;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.ThisNode;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.queue.Follower;
import antumbra.transfer.ImportFailed;
import antumbra.transfer.ImportOptions;
import antumbra.transfer.ImportReport;
import antumbra.transfer.Progress;
import antumbra.transfer.SiteImport;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs imports in the background, one at a time. */
@Singleton
final class Imports {
    private static final Logger LOG = Logger.getLogger(Imports.class);
    private static final int MAX_PENDING = 4;

    private final SiteImport importer;
    private final ImportLog log;
    private final Path folder;
    private final Semaphore places = new Semaphore(MAX_PENDING);
    private final Map<UUID, Progress> pending = new ConcurrentHashMap<>();
    private final ExecutorService runner = Executors.newSingleThreadExecutor(task -> new Thread(task, "import"));
    private final Follower renewals;

    Imports(SiteImport importer, ImportLog log, ThisNode node) {
        this.importer = importer;
        this.log = log;
        folder = node.temporaryDirectory();
        renewals =
                new Follower("import-renewal", Duration.ofSeconds(1), Duration.ZERO, () -> pending.forEach(log::renew));
    }

    void start(@Observes StartupEvent event) {
        renewals.start();
    }

    void stop(@Observes ShutdownEvent event) {
        renewals.close();
        runner.shutdownNow();
    }

    /** Takes the upload and starts its import. A zip that is broken or too large is refused here. */
    UUID begin(@Nullable InputStream body, @Nullable String statedLength, ImportOptions options, String actor)
            throws IOException {
        if (!places.tryAcquire()) {
            throw new Rejection(
                    ProblemCode.LIMIT_REACHED,
                    null,
                    MAX_PENDING + " imports are already under way; try again when one has finished.");
        }
        UUID id = UUID.randomUUID();
        Upload upload = null;
        try {
            upload = Upload.receive(body, statedLength, folder);
            log.open(id, options.dryRun());
            pending.put(id, new Progress());
            Upload received = upload;
            runner.execute(() -> run(id, received, options, actor));
            return id;
        } catch (IOException | RuntimeException failure) {
            release(id);
            if (upload != null) {
                upload.close();
            }
            throw failure;
        }
    }

    private void run(UUID id, Upload upload, ImportOptions options, String actor) {
        try (upload) {
            ImportReport report = importer.run(
                    upload.archive(),
                    options,
                    actor,
                    requireNonNull(pending.get(id)),
                    (edit, outcome) -> log.done(edit, id, outcome));
            if (options.dryRun()) {
                log.rehearsed(id, report);
            }
        } catch (ImportFailed failed) {
            log.failed(id, failed.errors(), failed.warnings());
        } catch (IOException | RuntimeException | StackOverflowError failure) {
            if (!(failure instanceof Rejection)) {
                LOG.errorf(failure, "Import %s failed", id);
            }
            log.failed(id, List.of(Failures.describe(failure)), List.of());
        } finally {
            release(id);
        }
    }

    private void release(UUID id) {
        pending.remove(id);
        places.release();
    }
}
