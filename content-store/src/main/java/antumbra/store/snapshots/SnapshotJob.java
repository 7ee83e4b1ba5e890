package antumbra.store.snapshots;

import antumbra.election.ServerRole;
import antumbra.files.FileSystems;
import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * Has replicas keep a snapshot of the index in store. It is no job for the leader, which may have no index. The
 * backoffice has it too, with nothing to do, so that an admin can run it and the nodes' jobs do not differ.
 */
@Singleton
@API(status = API.Status.INTERNAL)
public final class SnapshotJob implements RecurringJob {
    public static final String NAME = "index-snapshot";

    /** What a node that has an index does in a run. */
    public interface Work {
        void run() throws IOException, SQLException;
    }

    private final SnapshotSettings settings;
    private final Instance<Work> work;

    SnapshotJob(SnapshotSettings settings, FileSystems stores, Instance<Work> work) {
        this.settings = settings;
        this.work = work;
        require(settings.interval().toSeconds() >= 1, "interval must be at least 1s");
        require(settings.minDocuments() >= 0, "min-documents cannot be negative");
        require(settings.keep() >= 1, "keep must be at least 1");
        require(settings.timeout().toMillis() >= 1, "timeout must be above zero");
        require(settings.downloadTimeout().toMillis() >= 1, "download-timeout must be above zero");
        try {
            stores.requirePrivateSnapshots();
        } catch (IllegalArgumentException shared) {
            throw new ConfigurationException(shared.getMessage());
        }
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new ConfigurationException("antumbra.snapshots." + rule + ".");
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Timing timing() {
        return settings.enabled() ? Timing.every(settings.lookInterval()) : Timing.OFF;
    }

    @Override
    public Duration firstDelay() {
        return settings.lookInterval();
    }

    @Override
    public Set<ServerRole> roles() {
        return EVERY_NODE;
    }

    @Override
    public void run(JobContext context) throws IOException, SQLException {
        if (!settings.enabled()) {
            throw new IOException("antumbra.snapshots.enabled is false on this node.");
        }
        if (work.isResolvable()) {
            work.get().run();
        }
    }
}
