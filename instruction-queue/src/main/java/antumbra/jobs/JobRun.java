package antumbra.jobs;

import java.time.Instant;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One run in a job's history.
 *
 * @param outcome running, succeeded, failed, or abandoned if its node died or was deposed
 */
@API(status = API.Status.INTERNAL)
public record JobRun(
        String node,
        Instant startedAt,
        @Nullable Instant finishedAt,
        String outcome,
        @Nullable String error) {}
