package antumbra.delivery.replica;

import antumbra.cluster.Database;
import antumbra.cluster.Heartbeat;
import antumbra.cluster.NodeReport;
import antumbra.cluster.NodeState;
import antumbra.cluster.SetAside;
import antumbra.cluster.ThisNode;
import antumbra.cluster.WakeUps;
import antumbra.delivery.index.IndexFolder;
import antumbra.delivery.index.PinnedCommit;
import antumbra.delivery.snapshots.SnapshotRestorer;
import antumbra.editors.PropertyEditors;
import antumbra.node.Watchdog;
import antumbra.queue.Failures;
import antumbra.queue.Follower;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Starts and stops the threads that keep this node's copy of the site. */
@Singleton
public final class Replica {
    private static final Logger LOG = Logger.getLogger(Replica.class);

    private final Views views;
    private final Heartbeat heartbeat;
    private final IndexFolder folder;
    private final LiveIndex index;
    private final PinRequests pins = new PinRequests();
    private final Synchronizer synchronizer;
    private final Follower follower;
    private final Follower auditor;
    private final WakeUps wakeUps;
    private @Nullable NodeReport reported;
    private boolean auditDue;

    Replica(
            ThisNode node,
            Database database,
            Views views,
            Heartbeat heartbeat,
            WakeUps wakeUps,
            ReplicaSettings settings,
            PropertyEditors editors,
            SnapshotRestorer snapshots,
            Watchdog watchdog,
            MeterRegistry registry) {
        this.views = views;
        this.heartbeat = heartbeat;
        this.wakeUps = wakeUps;
        folder = lock(node.dataDirectory().resolve("index"));
        follower = watchdog.follower("follower", settings.pollInterval(), this::poll);
        Executor rebuilds = watchdog.pool("rebuild", 1, 1, Rebuild.LONGEST_STEP);
        auditor = new Follower("index-audit", settings.auditInterval(), Duration.ZERO, this::audit);
        ReplicaMetrics metrics = new ReplicaMetrics(registry);
        index = new LiveIndex(folder, editors, settings.commitInterval());
        synchronizer = new Synchronizer(
                node.name(),
                database,
                index,
                views,
                metrics,
                reason -> new Rebuild(reason, database, folder, editors, snapshots, rebuilds, follower::wake));
        metrics.watch(views, synchronizer::status);
    }

    private static IndexFolder lock(Path path) {
        try {
            return new IndexFolder(path);
        } catch (IOException refused) {
            String cause = refused instanceof FileSystemException
                    ? "Cannot use antumbra.data-directory: " + refused
                    : refused.getMessage();
            throw new io.quarkus.runtime.configuration.ConfigurationException(cause);
        }
    }

    void start(@Observes StartupEvent event) {
        follower.start();
        auditor.start();
        wakeUps.subscribe(follower::wake);
        heartbeat.report(this::setAside);
        heartbeat.start(this::report);
    }

    void stop(@Observes ShutdownEvent event) throws IOException {
        try (folder) {
            auditor.close();
            follower.close();
            synchronizer.stop();
        } finally {
            heartbeat.stop();
        }
    }

    /** Has the replica rebuild, because reading the view's files went wrong. */
    public void reportDamage(View view, Throwable failure) {
        if (synchronizer.reportDamage(view)) {
            LOG.warnf("The local index is damaged: %s", Failures.describe(failure));
            follower.wake();
        }
    }

    /** Holds a complete state, and has caught up since it started unless the database kept it from that. */
    boolean isReady() {
        return views.current() != null && synchronizer.status().settled();
    }

    /** Follows the queue, and knows of nothing wrong with its index. */
    boolean isSound() {
        NodeReport report = report();
        return isReady() && report.state() == NodeState.FOLLOWING && report.problem() == null;
    }

    /** A commit of all that the replica shows. The caller closes it. */
    PinnedCommit pin() throws IOException {
        return pins.await(follower::wake);
    }

    NodeReport report() {
        View view = views.current();
        ReplicaStatus status = synchronizer.status();
        if (view == null) {
            return new NodeReport(NodeState.STARTING, null, 0, status.problem());
        }
        NodeState state = status.failure() != null
                ? NodeState.STALLED
                : status.rebuilding() != null ? NodeState.REBUILDING : NodeState.FOLLOWING;
        return new NodeReport(state, view.cursor(), view.state().digest(), status.problem());
    }

    private SetAside setAside() {
        View view = views.current();
        return view == null
                ? SetAside.NONE
                : new SetAside(
                        view.state().setAsideCount(),
                        view.state().setAside(SetAside.MAX_NAMED).stream()
                                .map(item -> new SetAside.SetAsideItem(
                                        item.kind().key(), item.id(), item.name(), String.valueOf(item.excess())))
                                .toList());
    }

    private void poll() throws IOException, SQLException {
        try {
            synchronizer.poll();
            pins.serve(index);
        } finally {
            NodeReport report = report();
            if (!report.equals(reported)) {
                reported = report;
                heartbeat.beatSoon();
            }
        }
    }

    /** The digest is kept incrementally on the heap; this proves now and then that the files still add up to it. */
    private void audit() {
        View view = views.current();
        if (auditDue && view != null && view.index().retain()) {
            try {
                view.index().audit(view.state().digest());
            } catch (IOException | RuntimeException | InternalError failure) {
                reportDamage(view, failure);
            } finally {
                view.index().release();
            }
        }
        auditDue = true;
    }
}
