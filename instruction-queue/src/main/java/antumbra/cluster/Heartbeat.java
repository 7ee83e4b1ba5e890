package antumbra.cluster;

import antumbra.election.Election;
import antumbra.node.Watchdog;
import antumbra.queue.Failures;
import antumbra.queue.Follower;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;

/** Writes this node's report to the registry every second, and soon after it changes. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class Heartbeat {
    private static final Logger LOG = Logger.getLogger(Heartbeat.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Database database;
    private final ThisNode node;
    private final Watchdog watchdog;
    private final Follower beats = new Follower("heartbeat", INTERVAL, PAUSE, this::beat);
    private volatile Supplier<NodeReport> reports = () -> new NodeReport(NodeState.STARTING, null, 0, null);
    private final Provider<Election> election;
    private final Instance<LeaderCode> leaderCode;
    private volatile List<String> extensions = List.of();
    private volatile boolean reachable;
    private volatile Supplier<SetAside> setAside = () -> SetAside.NONE;
    private volatile long writtenAt = System.nanoTime();

    Heartbeat(
            Database database,
            ThisNode node,
            Provider<Election> election,
            @Any Instance<LeaderCode> leaderCode,
            Watchdog watchdog) {
        this.watchdog = watchdog;
        this.election = election;
        this.leaderCode = leaderCode;
        this.database = database;
        this.node = node;
    }

    public void start(Supplier<NodeReport> reports) {
        this.reports = reports;
        extensions = leaderCode.stream()
                .flatMap(code -> code.names().stream())
                .sorted()
                .distinct()
                .toList();
        beats.start();
    }

    /** Has each heartbeat say what the node sets aside. */
    public void report(Supplier<SetAside> items) {
        setAside = items;
    }

    /** Whether this node has finished starting. */
    public boolean isNodeReady() {
        return reports.get().state() != NodeState.STARTING;
    }

    /** Since the database last took a heartbeat, or since the start if it has taken none. */
    Duration age() {
        return Duration.ofNanos(System.nanoTime() - writtenAt);
    }

    public void beatSoon() {
        beats.wake();
    }

    /** Says that the node has stopped, if the database is there to hear it. */
    public void stop() {
        beats.close();
        if (reachable) {
            NodeReport last = reports.get();
            try {
                write(new NodeReport(NodeState.STOPPED, last.cursor(), last.digest(), null));
            } catch (SQLException failure) {
                LOG.infof("Could not record the stop: %s", Failures.describe(failure));
            }
        }
    }

    private void beat() throws SQLException {
        reachable = false;
        NodeReport report = reports.get();
        String stuck = watchdog.problem();
        write(stuck == null ? report : new NodeReport(report.state(), report.cursor(), report.digest(), stuck));
        reachable = true;
        writtenAt = System.nanoTime();
    }

    private void write(NodeReport report) throws SQLException {
        Sql.transaction(database, TimeLimits.READ, connection -> {
            // A lost heartbeat is replaced within a second, so it need not wait for the disk.
            Sql.update(connection, "set local synchronous_commit = off");
            NodeRegistry.beat(connection, node, report, election.get().currentRole(), extensions);
            SetAsideRegistry.write(connection, node, setAside.get());
            return true;
        });
    }
}
