package antumbra.store.snapshots;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.RecurringJob;
import jakarta.inject.Singleton;

/** Registers the job that makes index snapshots. */
@BuiltIn
@Singleton
public final class SnapshotsComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.unordered(RecurringJob.class).add(SnapshotJob.class);
    }
}
