package antumbra.store.housekeeping;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.RecurringJob;
import antumbra.store.media.LooseFileRemoval;
import jakarta.inject.Singleton;

/** Registers the jobs that keep the store tidy. */
@BuiltIn
@Singleton
final class TidyingComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition
                .unordered(RecurringJob.class)
                .add(VersionCleanup.class)
                .add(TrashEmptying.class)
                .add(StagingRemoval.class)
                .add(LooseFileRemoval.class)
                .add(DigestRepair.class);
    }
}
