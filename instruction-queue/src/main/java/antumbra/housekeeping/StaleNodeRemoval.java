package antumbra.housekeeping;

import antumbra.cluster.NodeRegistry;
import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.settings.Explained;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Takes nodes that have long been silent out of the cluster status. One that returns registers again. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class StaleNodeRemoval implements RecurringJob {
    private final Duration silence;

    StaleNodeRemoval(
            @Explained("How long a silent node stays in the cluster status.")
                    @ConfigProperty(name = "antumbra.keep.silent-nodes", defaultValue = "1h")
                    Duration silence) {
        this.silence = silence;
    }

    @Override
    public String name() {
        return "stale-node-removal";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofMinutes(10));
    }

    @Override
    public void run(JobContext context) throws SQLException {
        context.finishWith(connection -> NodeRegistry.removeStale(connection, silence));
    }
}
