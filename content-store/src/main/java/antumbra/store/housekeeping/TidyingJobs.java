package antumbra.store.housekeeping;

import antumbra.composition.UnorderedBuilder;
import antumbra.jobs.RecurringJob;
import antumbra.store.StoreJobs;
import antumbra.store.media.LooseFileRemoval;
import jakarta.inject.Singleton;

/** The jobs that keep the store tidy. */
@Singleton
final class TidyingJobs implements StoreJobs {
    @Override
    public void addTo(UnorderedBuilder<RecurringJob> jobs) {
        jobs.add(VersionCleanup.class)
                .add(TrashEmptying.class)
                .add(StagingRemoval.class)
                .add(LooseFileRemoval.class)
                .add(DigestRepair.class);
    }
}
