package antumbra.jobs;

import java.util.List;
import org.apiguardian.api.API;

/** Makes jobs that are not each a class, such as those that configuration lists. An unordered collection. */
@API(status = API.Status.STABLE)
public interface JobSource {
    List<RecurringJob> jobs();
}
