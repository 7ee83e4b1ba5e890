package antumbra.delivery.replica;

import antumbra.delivery.index.IndexFolder;
import antumbra.editors.PropertyEditors;
import antumbra.queue.Connections;
import antumbra.queue.QueueSnapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import org.apache.lucene.util.IOUtils;

/** A cold boot on a thread of its own, beside the live index, which goes on following and serving meanwhile. */
final class Rebuild {
    /** @param digestDifference by how much the database's own rows differ from the digest that it expects */
    record Built(Generation generation, long digestDifference) {}

    private final RebuildReason reason;
    private final CompletableFuture<Built> result = new CompletableFuture<>();
    private volatile boolean cancelled;

    Rebuild(
            RebuildReason reason,
            Connections database,
            IndexFolder folder,
            PropertyEditors editors,
            Runnable finished) {
        this.reason = reason;
        Thread thread = new Thread(
                () -> {
                    try {
                        result.complete(build(database, folder, editors));
                    } catch (IOException | SQLException | RuntimeException | Error failure) {
                        result.completeExceptionally(failure);
                    }
                    finished.run();
                },
                "rebuild");
        thread.setDaemon(true);
        thread.start();
    }

    private Built build(Connections database, IndexFolder folder, PropertyEditors editors)
            throws IOException, SQLException {
        Path path = folder.newGeneration();
        Generation generation = null;
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, null)) {
            generation = Generation.build(path, snapshot, editors, () -> cancelled);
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
