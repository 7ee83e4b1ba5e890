package antumbra.jobs;

import java.time.Duration;
import org.apiguardian.api.API;

/** CDI events about a job on this node. Observe one kind, or this interface for all. */
@API(status = API.Status.STABLE)
public sealed interface JobEvent {
    RecurringJob job();

    /** The node is about to begin timing the job. */
    record Starting(RecurringJob job) implements JobEvent {}

    record Started(RecurringJob job) implements JobEvent {}

    /** The node is stopping, and is about to cease timing the job. */
    record Stopping(RecurringJob job) implements JobEvent {}

    record Stopped(RecurringJob job) implements JobEvent {}

    record Executing(RecurringJob job) implements JobEvent {}

    record Executed(RecurringJob job, Duration took) implements JobEvent {}

    record Failed(RecurringJob job, Throwable cause) implements JobEvent {}

    /** The job was due, but not for this node. */
    record Ignored(RecurringJob job, Reason reason) implements JobEvent {}

    /** Why a job was ignored. */
    enum Reason {
        WRONG_ROLE,
        NODE_NOT_READY
    }
}
