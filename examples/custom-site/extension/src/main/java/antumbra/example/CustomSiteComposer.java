package antumbra.example;

import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.RecurringJob;
import antumbra.store.housekeeping.VersionCleanup;
import jakarta.inject.Singleton;

/** Defines a collection of the site's own, adds a job, and takes a built-in one away. */
@Singleton
public final class CustomSiteComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition
                .ordered(StyleRule.class)
                .append(BannedPhrases.class)
                .insertBefore(BannedPhrases.class, NoShouting.class);
        // This newspaper keeps every version for ever.
        composition.unordered(RecurringJob.class).add(DailyEdition.class).remove(VersionCleanup.class);
    }
}
