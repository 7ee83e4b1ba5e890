package antumbra.delivery.snapshots;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.cluster.ThisNode;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.PinnedCommit;
import antumbra.delivery.snapshots.SnapshotMetrics.Run;
import antumbra.queue.Failures;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import antumbra.store.snapshots.SnapshotJob;
import antumbra.store.snapshots.SnapshotSettings;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A replica's run of the snapshot job: it stores a snapshot if one is due and it is its turn, and removes old ones. */
@Singleton
public final class SnapshotMaker {
    /** The replica whose index is copied. */
    public interface Source {
        boolean isSound();

        int documentCount();

        PinnedCommit pin() throws IOException;
    }

    private static final Logger LOG = Logger.getLogger(SnapshotMaker.class);

    /** The store's clock dates the files, and this node's says how old they are. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private final SnapshotSettings settings;
    private final SnapshotStore store;
    private final SnapshotMetrics metrics;
    private final Database database;
    private final ThisNode node;
    private final MakerTurn turn;

    SnapshotMaker(
            SnapshotSettings settings, SnapshotStore store, SnapshotMetrics metrics, Database database, ThisNode node) {
        this.settings = settings;
        this.store = store;
        this.metrics = metrics;
        this.database = database;
        this.node = node;
        // One ahead may look a whole interval later than this replica, and must then verify its index.
        turn = new MakerTurn(
                settings.lookInterval().plus(settings.timeout()),
                settings.timeout().plus(CLOCK_SKEW));
    }

    /** @throws DamagedIndex if the source's own files fail their checks */
    public void run(Source source) throws IOException, SQLException {
        Run outcome = Run.FAILED;
        try {
            outcome = makeIfDue(source);
        } finally {
            metrics.ran(outcome);
        }
    }

    private Run makeIfDue(Source source) throws IOException, SQLException {
        List<StoredSnapshot> stored = store.archive().list();
        OptionalInt ahead = source.isSound() ? store.placeInLine() : OptionalInt.empty();
        long requests = requests();
        Run skipped = whyNotDue(store.archive().offered(stored), requests, source);
        if (skipped != null) {
            turn.nothingIsDue();
        }
        boolean makes = skipped == null && ahead.isPresent() && turn.hasCome(ahead.getAsInt(), stored, Instant.now());
        if (makes || ahead.equals(OptionalInt.of(0))) {
            // First, since a full store may be why the last upload failed.
            removeOld(stored);
        }
        if (makes) {
            make(source, requests);
            return Run.STORED;
        }
        return skipped == null ? Run.DEFERRED : skipped;
    }

    /** A manifest records this count, so a request stands until some replica has served it. */
    private long requests() throws SQLException {
        return Sql.transaction(
                database,
                TimeLimits.READ,
                connection -> Sql.one(
                        connection,
                        "select max(requests) from job where name = ?",
                        row -> row.getLong(1),
                        SnapshotJob.NAME));
    }

    /** Null if one is due. */
    private @Nullable Run whyNotDue(List<StoredSnapshot> offered, long requests, Source source)
            throws IOException, SQLException {
        for (StoredSnapshot snapshot : offered) {
            try {
                Manifest manifest = store.archive().manifest(snapshot, store.key());
                SnapshotFitness verdict = store.judge(manifest);
                if (verdict == SnapshotFitness.AHEAD) {
                    return Run.RECENT;
                }
                if (verdict.isUsable()) {
                    metrics.newestUsable(snapshot.written(), manifest.bytes());
                    return manifest.requests() == requests ? whyStillGood(snapshot, verdict) : null;
                }
            } catch (DamagedIndex damage) {
                LOG.infof("The snapshot %s is of no use: %s", snapshot.id(), Failures.describe(damage));
            }
        }
        metrics.noneUsable();
        return offered.isEmpty() && requests == 0 && source.documentCount() < settings.minDocuments()
                ? Run.SMALL
                : null;
    }

    private @Nullable Run whyStillGood(StoredSnapshot snapshot, SnapshotFitness verdict) {
        if (verdict == SnapshotFitness.CURRENT) {
            return Run.UNCHANGED;
        }
        return snapshot.written().plus(settings.interval()).isAfter(Instant.now()) ? Run.RECENT : null;
    }

    private void make(Source source, long requests) throws IOException, SQLException {
        try (PinnedCommit commit = source.pin()) {
            List<Path> files = commit.files();
            Manifest manifest = new Manifest(
                    store.format(),
                    node.name(),
                    commit.checkpoint(),
                    commit.verify(),
                    requests,
                    Manifest.partsOf(files));
            SnapshotFitness verdict = store.judge(manifest);
            if (!verdict.isUsable()) {
                throw new IOException("This replica's index is not fit for a snapshot: " + verdict.explanation());
            }
            String id = store.archive().upload(requireNonNull(files.get(0).getParent()), manifest, store.key());
            metrics.newestUsable(Instant.now(), manifest.bytes());
            LOG.infof("Stored the snapshot %s, of %d items in %d bytes", id, manifest.items(), manifest.bytes());
        }
    }

    /** No download that began while a snapshot was on offer can still be running when it goes. */
    private void removeOld(List<StoredSnapshot> stored) {
        Duration grace = settings.downloadTimeout().plus(settings.timeout()).plus(CLOCK_SKEW);
        try {
            store.archive().removeOld(stored, Instant.now().minus(grace));
        } catch (IOException failure) {
            LOG.warnf("Old snapshots are left to the next run: %s", Failures.describe(failure));
        }
    }
}
