package antumbra.store.housekeeping;

import antumbra.cluster.NodeRegistry;
import antumbra.cluster.NodeState;
import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.store.replication.ExpectedDigest;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import org.apiguardian.api.API;

/** When a replica goes on differing from the expected digest, checks whether the expectation is what is wrong. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class DigestRepair implements RecurringJob {
    @Override
    public String name() {
        return "digest-repair";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofMinutes(5));
    }

    @Override
    public void run(JobContext context) throws SQLException {
        context.finishWith(connection -> NodeRegistry.status(connection).nodes().stream()
                        .anyMatch(node -> node.state().equals(NodeState.FOLLOWING.toString())
                                && Objects.equals(node.digestMatches(), false))
                && ExpectedDigest.repair(connection));
    }
}
