package antumbra.jobs;

import static java.util.Objects.requireNonNull;

import antumbra.election.Deposed;
import antumbra.election.Term;
import antumbra.queue.Failures;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One run of a job, with its events and its record. */
final class JobExecution {
    private static final Logger LOG = Logger.getLogger(JobExecution.class);

    private final RecurringJob job;
    private final JobHost host;

    JobExecution(RecurringJob job, JobHost host) {
        this.job = job;
        this.host = host;
    }

    /** Brings a cluster job's plan up to date with its timing, and runs it if the database says that it is due. */
    void asLeader(Term term) throws SQLException {
        record Claim(JobLedger.Row row, long run) {}
        JobContext fenced = new JobContext(job.name(), host.database(), term, connection -> false);
        Optional<Claim> claim = fenced.transaction(connection -> {
            JobLedger.Row row = replan(connection);
            return row.isDue()
                    ? Optional.of(new Claim(row, JobLedger.begin(connection, job.name(), host.node(), true)))
                    : Optional.empty();
        });
        if (claim.isEmpty()) {
            return;
        }
        // The plan moves on only when the run has ended, so one that a takeover cuts short is not forgotten.
        Function<@Nullable String, Sql.Work<Boolean>> ending = error -> connection -> {
            boolean open = JobLedger.end(connection, claim.get().run(), error);
            if (open) {
                JobLedger.advance(
                        connection, job.name(), job.timing(), claim.get().row());
            }
            return open;
        };
        String error = execute(new JobContext(job.name(), host.database(), term, ending.apply(null)));
        fenced.transaction(ending.apply(error));
    }

    /** Runs a job that is this node's own. It needs no database; its history is kept where there is one. */
    void asNode() {
        long run = record(connection -> JobLedger.begin(connection, job.name(), host.node(), false))
                .orElse(-1L);
        String error = execute(
                new JobContext(job.name(), host.database(), null, connection -> JobLedger.end(connection, run, null)));
        if (run >= 0) {
            record(connection -> JobLedger.end(connection, run, error));
        }
    }

    private JobLedger.Row replan(Connection connection) throws SQLException {
        JobLedger.Row row = read(connection);
        Timing timing = job.timing();
        if (timing.toString().equals(row.timing())) {
            return row;
        }
        Instant first = row.now().plus(job.firstDelay());
        Instant planned = row.nextRun();
        JobLedger.plan(
                connection,
                job.name(),
                timing,
                timing.adopt(row.lastRun(), planned != null && planned.isBefore(first) ? planned : first, row.now()));
        return read(connection);
    }

    private JobLedger.Row read(Connection connection) throws SQLException {
        return requireNonNull(JobLedger.read(connection, List.of(job.name())).get(job.name()));
    }

    /** Returns why it failed, or null. */
    private @Nullable String execute(JobContext context) {
        host.events().accept(new JobEvent.Executing(job));
        long began = System.nanoTime();
        Throwable failure = null;
        try {
            job.run(context);
        } catch (Exception | Error thrown) {
            failure = thrown;
        }
        boolean interrupted = Thread.interrupted() || failure instanceof InterruptedException;
        if (failure == null) {
            host.events().accept(new JobEvent.Executed(job, Duration.ofNanos(System.nanoTime() - began)));
            return null;
        }
        String error = (interrupted ? "Interrupted at its time limit, or as its node stopped or ceased to lead: " : "")
                + Failures.describe(failure);
        LOG.warnf(
                interrupted || failure instanceof Deposed || Failures.isOutage(failure) ? null : failure,
                "The job %s failed: %s",
                job.name(),
                error);
        host.events().accept(new JobEvent.Failed(job, failure));
        return error;
    }

    private <T> Optional<T> record(Sql.Work<T> work) {
        try {
            return host.keepsHistory()
                    ? Optional.of(Sql.transaction(host.database(), TimeLimits.WRITE, work))
                    : Optional.empty();
        } catch (SQLException failure) {
            LOG.infof("The run of %s goes unrecorded: %s", job.name(), Failures.describe(failure));
            return Optional.empty();
        }
    }
}
