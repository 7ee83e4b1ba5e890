package antumbra.jobs;

import antumbra.election.ServerRole;
import java.time.Duration;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * Work that is done again and again. A composer registers it with {@code composition.unordered(RecurringJob.class)}.
 * Each job has a thread of its own and never overlaps itself on a node.
 */
@API(status = API.Status.STABLE)
public interface RecurringJob {
    /** The roles of a job that runs once for the whole cluster, and whose last and next run the database keeps. */
    Set<ServerRole> LEADER = Set.of(ServerRole.SINGLE, ServerRole.SCHEDULING_PUBLISHER);

    Set<ServerRole> EVERY_NODE = Set.of(ServerRole.values());

    /** Letters, digits and hyphens. Its history is kept under this name. */
    String name();

    /** Asked every second, so it can change while the node runs. */
    Timing timing();

    /** Before a cluster job's first run ever; for any other job, after each start of the node. */
    default Duration firstDelay() {
        return Duration.ofMinutes(3);
    }

    default Set<ServerRole> roles() {
        return LEADER;
    }

    /** A run is interrupted after this long, and a cluster job's also when its node stops leading. */
    default Duration timeLimit() {
        return Duration.ofHours(1);
    }

    void run(JobContext context) throws Exception;
}
