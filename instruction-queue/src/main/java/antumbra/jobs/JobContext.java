package antumbra.jobs;

import static java.util.Objects.requireNonNull;

import antumbra.election.Term;
import antumbra.queue.Connections;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.SQLException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a run can rely on. */
@API(status = API.Status.STABLE)
public final class JobContext {
    private final String job;
    private final Connections database;
    private final @Nullable Term term;
    private final Sql.Work<Boolean> recordSuccess;

    JobContext(String job, Connections database, @Nullable Term term, Sql.Work<Boolean> recordSuccess) {
        this.job = job;
        this.database = database;
        this.term = term;
        this.recordSuccess = recordSuccess;
    }

    public String jobName() {
        return job;
    }

    /** Whether the job runs on the leader alone, and so has a {@link #term}. */
    public boolean hasTerm() {
        return term != null;
    }

    /** The term to fence editorial actions with. Only a cluster job has one. */
    public Term term() {
        return requireNonNull(term, "Only a job that runs on the leader alone has a term");
    }

    /** Runs a transaction. A cluster job's commits only if this node still leads, and otherwise throws {@link Deposed}. */
    public <T> T transaction(Sql.Work<T> work) throws SQLException {
        return Sql.transaction(database, TimeLimits.BULK, connection -> {
            T result = work.run(connection);
            if (term != null) {
                term.fence(connection);
            }
            return result;
        });
    }

    /**
     * As {@link #transaction}, and records the run as done in the same commit. A run that a takeover cuts short is
     * made again; what is written here therefore happens exactly once.
     */
    public <T> T finishWith(Sql.Work<T> work) throws SQLException {
        return transaction(connection -> {
            T result = work.run(connection);
            recordSuccess.run(connection);
            return result;
        });
    }
}
