package antumbra.delivery.replica;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.IndexFolder;
import antumbra.editors.PropertyEditors;
import antumbra.queue.Failures;
import antumbra.queue.QueueSnapshot;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The generation that the replica serves from: opening it, mending it, committing it and replacing it. */
final class LiveIndex implements Closeable {
    private static final Logger LOG = Logger.getLogger(LiveIndex.class);
    private static final long MAX_JOURNAL_BYTES = 16 << 20;

    private final IndexFolder folder;
    private final PropertyEditors editors;
    private final Duration commitInterval;
    private final Backoff openings = new Backoff();
    private @Nullable Generation generation;
    private @Nullable String damage;
    private long committedAt = System.nanoTime();

    LiveIndex(IndexFolder folder, PropertyEditors editors, Duration commitInterval) {
        this.folder = folder;
        this.editors = editors;
        this.commitInterval = commitInterval;
    }

    /** Null while there is none that can be written to. */
    @Nullable
    Generation generation() {
        return generation == null || generation.isBroken() ? null : generation;
    }

    /** Why the files on disk could not be opened, if they could not. */
    @Nullable
    String damage() {
        return damage;
    }

    /** Whether only a rebuild can give it a generation. */
    boolean isMissing() {
        return generation == null;
    }

    /**
     * Opens the files on disk, at start or after a write failed halfway.
     *
     * @param shown the position already shown, below which the files are of no use
     */
    void openIfNeeded(long shown) {
        if (generation() != null || !openings.isDue()) {
            return;
        }
        openings.failed();
        close();
        try {
            Path current = folder.current();
            folder.deleteAllBut(current);
            if (current != null) {
                generation = open(current, shown);
                damage = null;
            }
        } catch (IOException | RuntimeException | InternalError | AssertionError failure) {
            if (damage == null) {
                LOG.warnf("The local index cannot be used: %s", Failures.describe(failure));
            }
            damage = Failures.describe(failure);
        }
    }

    private Generation open(Path path, long shown) throws IOException {
        Generation opened = Generation.open(path, editors);
        if (opened.view().position() < shown) {
            opened.close();
            throw new DamagedIndex("the files are older than position " + shown + ", which has been shown", null);
        }
        LOG.infof(
                "Warm start at position %d, with %d documents",
                opened.view().position(), opened.view().state().documentCount());
        return opened;
    }

    void follow(Generation live, QueueSnapshot snapshot) throws IOException, SQLException {
        live.follow(snapshot);
        openings.succeeded();
    }

    void replaceWith(Generation built) throws IOException {
        folder.makeCurrent(built.folder());
        close();
        generation = built;
        damage = null;
        folder.deleteAllBut(built.folder());
    }

    void commitIfDue() throws IOException {
        Generation live = generation();
        if (live == null || live.uncommittedBytes() == 0) {
            committedAt = System.nanoTime();
        } else if (live.uncommittedBytes() > MAX_JOURNAL_BYTES
                || System.nanoTime() - committedAt > commitInterval.toNanos()) {
            commit();
        }
    }

    void commit() throws IOException {
        committedAt = System.nanoTime();
        if (generation != null) {
            generation.commit();
        }
    }

    @Override
    public void close() {
        if (generation != null) {
            generation.close();
            generation = null;
        }
    }
}
