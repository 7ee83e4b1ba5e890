package antumbra.webhooks;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.jobs.RecurringJob;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Registers the job that bounds the delivery log. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class WebhookComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.unordered(RecurringJob.class).add(LogPruning.class);
    }
}
