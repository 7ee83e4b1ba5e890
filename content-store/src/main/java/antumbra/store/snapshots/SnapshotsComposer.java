package antumbra.store.snapshots;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.RecurringJob;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Registers the job that makes index snapshots. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class SnapshotsComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.unordered(RecurringJob.class).add(SnapshotJob.class);
    }
}
