package antumbra.housekeeping;

import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.queue.InstructionQueue;
import antumbra.settings.Explained;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Deletes old instructions. A replica that was away for longer rebuilds. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class QueuePruning implements RecurringJob {
    private final Duration retention;
    private final Duration unrelayed;

    QueuePruning(
            @Explained("How long the queue is kept.")
                    @ConfigProperty(name = "antumbra.keep.instructions", defaultValue = "2d")
                    Duration retention,
            @Explained("How long instructions are kept that the Kafka relay or webhooks have not taken yet.")
                    @ConfigProperty(name = "antumbra.keep.unrelayed", defaultValue = "14d")
                    Duration unrelayed) {
        this.unrelayed = unrelayed;
        this.retention = retention;
    }

    @Override
    public String name() {
        return "queue-pruning";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofHours(1));
    }

    @Override
    public void run(JobContext context) throws SQLException {
        InstructionQueue.prune(context::transaction, retention, unrelayed);
    }
}
