package antumbra.store.housekeeping;

import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.store.documents.DocumentImport;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import org.apiguardian.api.API;

/** Removes the versions that an import had staged when its backoffice died. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class StagingRemoval implements RecurringJob {
    @Override
    public String name() {
        return "staging-removal";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofHours(1));
    }

    @Override
    public void run(JobContext context) throws SQLException {
        context.finishWith(DocumentImport::discardAbandoned);
    }
}
