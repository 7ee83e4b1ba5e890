package antumbra.store;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.editors.PropertyEditor;
import antumbra.editors.PropertyEditors;
import antumbra.jobs.RecurringJob;
import antumbra.store.housekeeping.DigestRepair;
import antumbra.store.housekeeping.TrashEmptying;
import antumbra.store.housekeeping.VersionCleanup;
import jakarta.inject.Singleton;

/** Registers the built-in property editors, and the jobs that keep the store tidy. */
@BuiltIn
@Singleton
public final class ContentComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        PropertyEditors.BUILT_IN.forEach(
                editor -> composition.ordered(PropertyEditor.class).append(editor.getClass()));
        composition
                .unordered(RecurringJob.class)
                .add(VersionCleanup.class)
                .add(TrashEmptying.class)
                .add(DigestRepair.class);
    }
}
