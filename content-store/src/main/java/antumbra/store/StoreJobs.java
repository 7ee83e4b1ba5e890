package antumbra.store;

import antumbra.composition.UnorderedBuilder;
import antumbra.jobs.RecurringJob;
import org.apiguardian.api.API;

/** A bean that names jobs of the store's, which {@link ContentComposer} registers without knowing their packages. */
@API(status = API.Status.INTERNAL)
public interface StoreJobs {
    void addTo(UnorderedBuilder<RecurringJob> jobs);
}
