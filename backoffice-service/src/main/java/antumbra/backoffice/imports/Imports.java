package antumbra.backoffice.imports;

import antumbra.cluster.ThisNode;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.queue.Follower;
import antumbra.store.Action;
import antumbra.store.Editorial;
import antumbra.transfer.ImportFailed;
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
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;

/** Runs imports in the background, one at a time. */
@Singleton
final class Imports {
    private static final Logger LOG = Logger.getLogger(Imports.class);
    private static final int MAX_PENDING = 4;

    private final Editorial editorial;
    private final ImportLog log;
    private final Path folder;
    private final Semaphore places = new Semaphore(MAX_PENDING);
    private final Set<UUID> pending = ConcurrentHashMap.newKeySet();
    private final ExecutorService runner = Executors.newSingleThreadExecutor(task -> new Thread(task, "import"));
    private final Follower renewals;

    Imports(Editorial editorial, ImportLog log, ThisNode node) {
        this.editorial = editorial;
        this.log = log;
        folder = node.temporaryDirectory();
        renewals = new Follower("import-renewal", Duration.ofSeconds(3), Duration.ZERO, () -> log.renew(pending));
    }

    void start(@Observes StartupEvent event) {
        renewals.start();
    }

    void stop(@Observes ShutdownEvent event) {
        renewals.close();
        runner.shutdownNow();
    }

    /** Takes the upload and starts its import. A zip that is broken or too large is refused here. */
    UUID begin(InputStream body, boolean dryRun, String actor) throws IOException {
        if (!places.tryAcquire()) {
            throw Rejection.conflict(MAX_PENDING + " imports are already under way; try again when one has finished.");
        }
        UUID id = UUID.randomUUID();
        Upload upload = null;
        try {
            upload = Upload.receive(body, folder);
            log.open(id, dryRun);
            pending.add(id);
            Upload received = upload;
            runner.execute(() -> run(id, received, dryRun, actor));
            return id;
        } catch (IOException | RuntimeException failure) {
            release(id);
            if (upload != null) {
                upload.close();
            }
            throw failure;
        }
    }

    private void run(UUID id, Upload upload, boolean dryRun, String actor) {
        try (upload) {
            SiteImport site = new SiteImport(upload.archive());
            if (dryRun) {
                log.rehearsed(id, editorial.rehearse(actor, site));
            } else {
                editorial.perform(actor, Action.bulk(edit -> {
                    log.done(edit, id, site.apply(edit));
                    return id;
                }));
            }
        } catch (ImportFailed failed) {
            log.failed(id, failed.errors(), failed.warnings());
        } catch (IOException | RuntimeException failure) {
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
