package antumbra.delivery.snapshots;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.snapshots.SnapshotMetrics.Restore;
import antumbra.queue.Failures;
import antumbra.store.snapshots.SnapshotSettings;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Finds a snapshot that a replica can start from. Whatever goes wrong here only delays a cold boot. */
@Singleton
public final class SnapshotRestorer {
    /** Writes a snapshot's Lucene files into a folder that it creates. */
    @FunctionalInterface
    public interface Download {
        void into(Path folder) throws IOException;
    }

    /** Downloads a snapshot, verifies it and brings it to the head. It throws {@link DamagedIndex} for a bad one. */
    @FunctionalInterface
    public interface Opener<T> {
        T open(Download download) throws IOException, SQLException;
    }

    private static final Logger LOG = Logger.getLogger(SnapshotRestorer.class);

    private final SnapshotSettings settings;
    private final SnapshotStore store;
    private final SnapshotMetrics metrics;

    /** A fault that the checks miss must not be downloaded again by the rebuild that it causes. */
    private final Set<String> used = new HashSet<>();

    SnapshotRestorer(SnapshotSettings settings, SnapshotStore store, SnapshotMetrics metrics) {
        this.settings = settings;
        this.store = store;
        this.metrics = metrics;
    }

    /** What the opener made of the newest snapshot that is of use, or null. */
    public synchronized <T> @Nullable T restore(Opener<T> opener, BooleanSupplier cancelled) {
        if (!settings.enabled()) {
            return null;
        }
        long deadline = System.nanoTime() + settings.downloadTimeout().toNanos();
        BooleanSupplier givenUp = () -> cancelled.getAsBoolean() || System.nanoTime() - deadline > 0;
        try {
            List<StoredSnapshot> offered =
                    store.archive().offered(store.archive().list());
            used.retainAll(offered.stream().map(StoredSnapshot::id).toList());
            List<StoredSnapshot> untried = offered.stream()
                    .filter(snapshot -> !used.contains(snapshot.id()))
                    .toList();
            if (untried.isEmpty()) {
                metrics.tried(Restore.NONE);
            }
            for (StoredSnapshot snapshot : untried) {
                T restored = attempt(snapshot, opener, givenUp);
                if (restored != null) {
                    return restored;
                }
            }
        } catch (IOException | SQLException | RuntimeException | Error failure) {
            LOG.warnf("No snapshot could be fetched: %s", Failures.describe(failure));
            metrics.tried(Restore.FAILED);
        }
        return null;
    }

    private <T> @Nullable T attempt(StoredSnapshot snapshot, Opener<T> opener, BooleanSupplier givenUp)
            throws IOException, SQLException {
        long began = System.nanoTime();
        SnapshotKey key = store.key();
        boolean downloaded = false;
        try {
            Manifest manifest = store.archive().manifest(snapshot, key);
            SnapshotFitness verdict = store.judgeForThisNode(manifest);
            if (!verdict.isUsable()) {
                LOG.infof("The snapshot %s is outdated: %s", snapshot.id(), verdict.explanation());
                metrics.tried(Restore.OUTDATED);
                return null;
            }
            downloaded = true;
            T restored = opener.open(folder -> store.archive().download(snapshot.id(), manifest, key, folder, givenUp));
            used.add(snapshot.id());
            LOG.infof(
                    "Restored the snapshot %s, of %d bytes, and replayed its gap in %d ms",
                    snapshot.id(),
                    manifest.bytes(),
                    Duration.ofNanos(System.nanoTime() - began).toMillis());
            metrics.newestUsable(snapshot.written(), manifest.bytes());
            metrics.tried(Restore.RESTORED);
            return restored;
        } catch (DamagedIndex damage) {
            LOG.warnf("The snapshot %s cannot be used: %s", snapshot.id(), Failures.describe(damage));
            metrics.tried(Restore.DAMAGED);
            used.add(snapshot.id());
            if (downloaded) {
                withdraw(snapshot);
            }
            return null;
        }
    }

    /** The job does not download snapshots, so it would go on taking this one for good. */
    private void withdraw(StoredSnapshot snapshot) {
        try {
            store.archive().withdraw(snapshot.id());
        } catch (IOException refused) {
            LOG.infof("The snapshot %s stays on offer: %s", snapshot.id(), Failures.describe(refused));
        }
    }
}
