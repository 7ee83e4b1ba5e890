package antumbra.jobs;

import java.util.List;

/** Makes jobs that are not each a class, such as those that configuration lists. An unordered collection. */
public interface JobSource {
    List<RecurringJob> jobs();
}
