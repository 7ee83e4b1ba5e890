package antumbra.delivery.replica;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.cluster.RebuildRequests;
import antumbra.queue.Connections;
import antumbra.queue.Cursor;
import antumbra.queue.Failures;
import antumbra.queue.QueueSnapshot;
import antumbra.queue.Standing;
import antumbra.queue.TimeLimits;
import java.io.IOException;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the views in step with the database, and decides when only a rebuild can. One thread calls {@link #poll}; an
 * instruction that fails is tried again by the next call, and nothing after it is applied before it.
 */
final class Synchronizer {
    private static final Logger LOG = Logger.getLogger(Synchronizer.class);

    private final String node;
    private final Connections database;
    private final LiveIndex index;
    private final Views views;
    private final ReplicaMetrics metrics;
    private final Function<RebuildReason, Rebuild> rebuilder;
    private final Backoff rebuilds = new Backoff();

    private @Nullable Rebuild rebuild;
    private @Nullable String rebuildFailure;
    private boolean diverged;
    private boolean digestDiffers;
    private long acceptedDifference;
    private @Nullable Cursor head;
    private long requestedAt;
    private long confirmedAt = System.nanoTime();
    private boolean settled;

    private volatile @Nullable UUID damagedGeneration;
    private volatile ReplicaStatus status = new ReplicaStatus(0, confirmedAt, false, null, false, null);

    Synchronizer(
            String node,
            Connections database,
            LiveIndex index,
            Views views,
            ReplicaMetrics metrics,
            Function<RebuildReason, Rebuild> rebuilder) {
        this.node = node;
        this.database = database;
        this.index = index;
        this.views = views;
        this.metrics = metrics;
        this.rebuilder = rebuilder;
    }

    ReplicaStatus status() {
        return status;
    }

    /** Any thread may say that a view's files are damaged. Returns whether that is news. */
    boolean reportDamage(View view) {
        boolean news = !view.generation().equals(damagedGeneration);
        damagedGeneration = view.generation();
        return news;
    }

    void poll() throws IOException, SQLException {
        String failure = null;
        try {
            if (rebuild == null) {
                View shown = views.current();
                index.openIfNeeded(shown == null ? 0 : shown.position());
            } else if (rebuild.isFinished()) {
                adopt(rebuild);
            }
            follow();
            index.commitIfDue();
            // While a write that failed halfway waits for its next attempt, its failure still stands.
            failure = index.generation() == null && !index.isMissing() ? status.failure() : null;
        } catch (IOException | SQLException | RuntimeException | Error failed) {
            failure = (Failures.isOutage(failed) ? "Cannot read the database: " : "Cannot apply the queue: ")
                    + Failures.describe(failed);
            metrics.pollFailed(Failures.isOutage(failed));
            // What it holds is the best there is, and better served than withheld.
            settled = true;
            showLive();
            throw failed;
        } finally {
            RebuildReason reason = rebuild == null ? null : rebuild.reason();
            status = new ReplicaStatus(
                    head == null ? 0 : head.position(),
                    confirmedAt,
                    settled,
                    reason,
                    digestDiffers,
                    failure == null ? rebuildFailure : failure);
        }
    }

    private void follow() throws IOException, SQLException {
        Generation live = index.generation();
        View held = live == null ? views.current() : live.view();
        long began = System.nanoTime();
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, held == null ? null : held.cursor())) {
            Standing standing = snapshot.standing();
            boolean reachable = standing == Standing.CURRENT || standing == Standing.BEHIND;
            diverged = standing == Standing.DIVERGED || (diverged && !reachable);
            if (!snapshot.head().equals(head)) {
                requestedAt = RebuildRequests.latest(snapshot.connection(), node);
                head = snapshot.head();
            }
            if (live != null && requestedAt > live.builtAt()) {
                rebuild(RebuildReason.REQUESTED);
            }
            if (live != null && standing == Standing.BEHIND) {
                if (status.failure() != null) {
                    // The last attempt may have failed only because a few very large items take long to read.
                    TimeLimits.BULK.apply(snapshot.connection());
                }
                index.follow(live, snapshot);
                showLive();
                metrics.applied(System.nanoTime() - began);
            } else {
                showLive();
            }
            if (live != null && reachable) {
                confirmedAt = began;
                verify(live.view(), snapshot.digest());
            } else {
                recover(standing, held);
            }
        }
    }

    /** The replica is at the head, so its digest must be the head's. */
    private void verify(View view, long expected) {
        settled = true;
        long difference = expected ^ view.state().digest();
        if (difference != 0 && !digestDiffers) {
            metrics.digestMismatch();
        }
        digestDiffers = difference != 0;
        if (view.generation().equals(damagedGeneration)) {
            rebuild(RebuildReason.DAMAGED);
        } else if (digestDiffers && difference != acceptedDifference) {
            // A fresh build that differs by the same amount shows that the expectation is at fault, not this replica.
            rebuild(RebuildReason.DIGEST_MISMATCH);
        } else if (rebuild == null
                && requestedAt <= requireNonNull(index.generation()).builtAt()) {
            rebuildFailure = null;
        }
    }

    private void recover(Standing standing, @Nullable View held) {
        if (index.isMissing()) {
            rebuild(index.damage() == null && held == null ? RebuildReason.NO_INDEX : RebuildReason.DAMAGED);
        } else if (diverged || standing == Standing.PRUNED) {
            rebuild(diverged ? RebuildReason.DIVERGED : RebuildReason.PRUNED);
        } else if (standing == Standing.STANDBY_BEHIND) {
            settled = true;
        }
    }

    private void rebuild(RebuildReason reason) {
        if (rebuild == null && rebuilds.isDue()) {
            LOG.infof("The replica needs a new index, because %s", reason.explanation());
            rebuild = rebuilder.apply(reason);
        }
    }

    /** Brings a finished rebuild up to the head, then swaps it in. */
    private void adopt(Rebuild finished) throws SQLException {
        Rebuild.Built built;
        try {
            built = finished.result();
        } catch (CompletionException failed) {
            abandon(finished, Failures.describe(requireNonNullElse(failed.getCause(), failed)));
            return;
        }
        Generation next = built.generation();
        try {
            if (!catchUp(next)) {
                abandon(finished, "the database's history changed meanwhile");
                return;
            }
            index.replaceWith(next);
        } catch (IOException | RuntimeException failed) {
            abandon(finished, Failures.describe(failed));
            return;
        }
        rebuild = null;
        rebuilds.succeeded();
        rebuildFailure = null;
        diverged = false;
        acceptedDifference = built.digestDifference();
        showLive();
        metrics.rebuilt(finished.reason());
        LOG.infof(
                "Serving the new index at position %d, with %d documents",
                next.view().position(), next.view().state().documentCount());
    }

    /** Returns whether the new generation may be shown: it must not take the replica back to an older position. */
    private boolean catchUp(Generation next) throws IOException, SQLException {
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, next.view().cursor())) {
            if (snapshot.standing() == Standing.BEHIND) {
                TimeLimits.BULK.apply(snapshot.connection());
                next.follow(snapshot);
            }
            View shown = views.current();
            return snapshot.standing() != Standing.DIVERGED
                    && (shown == null || diverged || next.view().position() >= shown.position());
        }
    }

    private void abandon(Rebuild failed, String cause) {
        LOG.warnf("The rebuild failed and will be tried again: %s", cause);
        failed.discard();
        rebuild = null;
        rebuilds.failed();
        rebuildFailure = "The rebuild failed and will be tried again: " + cause;
        metrics.rebuildFailed();
        settled = true;
    }

    private void showLive() {
        Generation live = index.generation();
        View view = live == null ? views.current() : live.view();
        if (view != null) {
            views.show(view, diverged);
        }
    }

    /** Commits, so that the next start has no journal to replay. */
    void stop() throws IOException {
        if (rebuild != null) {
            rebuild.discard();
        }
        try (index) {
            index.commit();
        }
    }
}
