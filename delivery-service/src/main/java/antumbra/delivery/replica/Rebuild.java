package antumbra.delivery.replica;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.IndexFolder;
import antumbra.delivery.snapshots.SnapshotRestorer;
import antumbra.editors.PropertyEditors;
import antumbra.queue.Connections;
import antumbra.queue.QueueSnapshot;
import antumbra.queue.Standing;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;

/**
 * A restore from a snapshot, or else a cold boot, on a thread of its own. The live index goes on following and serving
 * meanwhile.
 */
final class Rebuild {
    /** @param digestDifference by how much the database's own rows differ from the digest that it expects */
    record Built(Generation generation, long digestDifference) {}

    /** Forcing a whole new index to the disk is one step. */
    static final Duration LONGEST_STEP = Duration.ofMinutes(5);

    private static final Logger LOG = Logger.getLogger(Rebuild.class);
    private static final int MAX_CORES = 4;

    private final RebuildReason reason;
    private final Connections database;
    private final IndexFolder folder;
    private final PropertyEditors editors;
    private final CompletableFuture<Built> result = new CompletableFuture<>();
    private volatile boolean cancelled;

    Rebuild(
            RebuildReason reason,
            Connections database,
            IndexFolder folder,
            PropertyEditors editors,
            SnapshotRestorer snapshots,
            Executor thread,
            Runnable finished) {
        this.reason = reason;
        this.database = database;
        this.folder = folder;
        this.editors = editors;
        thread.execute(() -> {
            try {
                Built restored = reason.trustsSnapshots() ? snapshots.restore(this::restore, () -> cancelled) : null;
                result.complete(restored == null ? build() : restored);
            } catch (IOException | SQLException | RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
            finished.run();
        });
    }

    private Built restore(SnapshotRestorer.Download download) throws IOException, SQLException {
        Path path = folder.newGeneration();
        Generation generation = null;
        try {
            generation = Generation.restore(path, download, editors);
            replayGap(generation);
            return new Built(generation, 0);
        } catch (IOException | SQLException | RuntimeException | Error failure) {
            IOUtils.closeWhileHandlingException(generation);
            IndexFolder.delete(path);
            throw failure;
        }
    }

    /** Nothing of a snapshot is shown unless it reaches the head with the head's digest. */
    private void replayGap(Generation restored) throws IOException, SQLException {
        try (QueueSnapshot queue = QueueSnapshot.open(database, restored.view().cursor())) {
            if (queue.standing() == Standing.BEHIND) {
                restored.followAndRelease(queue);
            } else if (queue.standing() != Standing.CURRENT) {
                throw new IOException("the database's history changed during the download");
            }
            if (restored.view().state().digest() != queue.digest()) {
                throw new DamagedIndex("with the gap replayed, it does not add up to the head's digest", null);
            }
        }
    }

    private Built build() throws IOException, SQLException {
        LOG.info("Building an index from the database");
        Path path = folder.newGeneration();
        Generation generation = null;
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, null)) {
            // A replica that is serving keeps its other cores for that.
            int cores = reason == RebuildReason.NO_INDEX ? Runtime.getRuntime().availableProcessors() : 1;
            generation = Generation.build(path, snapshot, editors, Math.min(cores, MAX_CORES) - 1, () -> cancelled);
            return new Built(
                    generation, snapshot.digest() ^ generation.view().state().digest());
        } catch (IOException | SQLException | RuntimeException | Error failure) {
            IOUtils.closeWhileHandlingException(generation);
            IndexFolder.delete(path);
            throw failure;
        }
    }

    RebuildReason reason() {
        return reason;
    }

    boolean isFinished() {
        return result.isDone();
    }

    /** @throws CompletionException with the cause, if it failed */
    Built result() {
        return result.join();
    }

    /** Stops it if it still runs, and deletes what it made. */
    void discard() {
        cancelled = true;
        if (result.isDone() && !result.isCompletedExceptionally()) {
            Generation generation = result.join().generation();
            generation.close();
            IndexFolder.delete(generation.folder());
        }
    }
}
