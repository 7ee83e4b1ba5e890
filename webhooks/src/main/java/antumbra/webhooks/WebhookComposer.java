package antumbra.webhooks;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.RecurringJob;
import jakarta.inject.Singleton;

/** Registers the job that bounds the delivery log. */
@BuiltIn
@Singleton
public final class WebhookComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.unordered(RecurringJob.class).add(LogPruning.class);
    }
}
