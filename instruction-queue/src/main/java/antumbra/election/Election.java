package antumbra.election;

import antumbra.queue.Connections;
import antumbra.queue.Failures;
import antumbra.queue.Follower;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stands for the lease once a second, unless this node is a subscriber or not ready. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class Election implements ServerRoleAccessor {
    private static final Logger LOG = Logger.getLogger(Election.class);

    /** @param until on the monotonic clock, counted from before the database was asked, so it ends before the lease does */
    private record Belief(ServerRole role, @Nullable Term term, long until) {}

    private final Lease lease;
    private final Candidate node;
    private final Follower rounds = new Follower("election", Duration.ofSeconds(1), Duration.ZERO, this::round);
    private volatile Belief belief = new Belief(ServerRole.UNKNOWN, null, System.nanoTime());

    Election(Connections database, Candidate node, MeterRegistry metrics) {
        this.node = node;

        lease = new Lease(database, node.name());
        Gauge.builder("antumbra.leader", () -> currentRole().leads() ? 1 : 0).register(metrics);
    }

    void start(@Observes StartupEvent event) {
        if (!node.isSubscriber()) {
            rounds.start();
        }
    }

    /** At the first sign of a stop, so that another node leads while this one drains. */
    void resign(@Observes ShutdownDelayInitiatedEvent event) {
        rounds.close();
        Term term = belief.term();
        belief = new Belief(ServerRole.UNKNOWN, null, System.nanoTime());
        if (term != null) {
            try {
                lease.release(term);
            } catch (SQLException failure) {
                LOG.infof("Could not give up the lease, so it will run out: %s", Failures.describe(failure));
            }
        }
    }

    @Override
    public ServerRole currentRole() {
        Belief current = belief;
        if (node.isSubscriber()) {
            return ServerRole.SUBSCRIBER;
        }
        return System.nanoTime() - current.until() < 0 ? current.role() : ServerRole.UNKNOWN;
    }

    /** Null unless this node believes that it leads. */
    public @Nullable Term term() {
        Belief current = belief;
        return System.nanoTime() - current.until() < 0 ? current.term() : null;
    }

    private void round() throws SQLException {
        Belief before = belief;
        long asked = System.nanoTime();
        Lease.Outcome outcome = lease.claim(before.term(), node.isReady());
        Term term = outcome.term();
        ServerRole role = term != null
                ? (outcome.alone() ? ServerRole.SINGLE : ServerRole.SCHEDULING_PUBLISHER)
                : (outcome.held() ? ServerRole.SUBSCRIBER : ServerRole.UNKNOWN);
        belief = new Belief(role, term, asked + Lease.LENGTH.toNanos());
        if (!Objects.equals(term, before.term())) {
            LOG.info(term == null ? "This node no longer leads" : "This node leads, in epoch " + term.epoch());
        }
        if (role != before.role()) {
            node.roleChanged();
        }
    }
}
