package antumbra.housekeeping;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.JobSource;
import antumbra.jobs.RecurringJob;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Registers the jobs that keep the queue, the registry and the disk tidy, and the configured tasks. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class HousekeepingComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition
                .unordered(RecurringJob.class)
                .add(QueuePruning.class)
                .add(StaleNodeRemoval.class)
                .add(TemporaryFileRemoval.class);
        composition.unordered(JobSource.class).add(UrlTasks.class);
    }
}
