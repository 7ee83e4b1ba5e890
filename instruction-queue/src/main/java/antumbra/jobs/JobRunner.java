package antumbra.jobs;

import antumbra.election.Term;
import antumbra.queue.Failures;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Decides each second whether one job should run, and runs it on that job's own thread. */
final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    /** Ticks come about once a second, so a job due a moment after one would otherwise wait for the next. */
    private static final Duration TICK_SLACK = Duration.ofMillis(100);

    private final RecurringJob job;
    private final JobHost host;
    private final Instant earliestFirst;

    private String timing = "";
    private @Nullable Instant lastDue;
    private @Nullable Instant nextDue;
    private JobLedger.@Nullable Row row;
    private boolean requested;
    private @Nullable Thread thread;
    private @Nullable Term term;
    private Instant deadline = Instant.MAX;

    JobRunner(RecurringJob job, JobHost host) {
        this.job = job;
        this.host = host;
        earliestFirst = host.clock().instant().plus(job.firstDelay());
    }

    static boolean isClusterJob(RecurringJob job) {
        return RecurringJob.LEADER.containsAll(job.roles());
    }

    RecurringJob job() {
        return job;
    }

    /** Takes in the job's row, as lately read. */
    synchronized void update(JobLedger.Row fresh) {
        requested |= row != null && fresh.requests() > row.requests() && !isClusterJob(job);
        row = fresh;
    }

    /** Never waits for the job or the database. */
    synchronized void tick() {
        Instant now = host.clock().instant();
        if (thread != null && thread.isAlive()) {
            if (now.isAfter(deadline)
                    || (term != null && !term.equals(host.term().get()))) {
                thread.interrupt();
            }
            return;
        }
        boolean due = isDueHere(now) || requested;
        requested = false;
        Term leading = host.term().get();
        if (!host.ready().getAsBoolean()) {
            ignore(due, JobEvent.Reason.NODE_NOT_READY);
        } else if (!job.roles().contains(host.role().get())) {
            ignore(due, JobEvent.Reason.WRONG_ROLE);
        } else if (!isClusterJob(job)) {
            if (due) {
                start(now, null);
            }
        } else if (leading != null && row != null && (row.isDue() || !timing.equals(row.timing()))) {
            start(now, leading);
        }
    }

    /** By this node's own clock. For a cluster job, that only says when to report it ignored. */
    private boolean isDueHere(Instant now) {
        Timing current = job.timing();
        if (!current.toString().equals(timing)) {
            timing = current.toString();
            nextDue = current.adopt(lastDue, earliestFirst, now);
        }
        if (nextDue == null || nextDue.isAfter(now.plus(TICK_SLACK))) {
            return false;
        }
        lastDue = nextDue.isAfter(now) ? nextDue : now;
        nextDue = current.after(lastDue);
        return true;
    }

    private void ignore(boolean due, JobEvent.Reason reason) {
        if (due) {
            host.events().accept(new JobEvent.Ignored(job, reason));
        }
    }

    private void start(Instant now, @Nullable Term leading) {
        term = leading;
        deadline = now.plus(job.timeLimit());
        thread = new Thread(() -> run(leading), "job-" + job.name());
        thread.setDaemon(true);
        thread.start();
    }

    private void run(@Nullable Term leading) {
        try {
            JobExecution execution = new JobExecution(job, host);
            if (leading == null) {
                execution.asNode();
            } else {
                execution.asLeader(leading);
            }
        } catch (SQLException | RuntimeException failure) {
            LOG.warnf("The job %s could not be recorded, and stays due: %s", job.name(), Failures.describe(failure));
        }
    }

    /** Interrupts a run, and gives it a moment to end. */
    void stop() throws InterruptedException {
        Thread running;
        synchronized (this) {
            running = thread;
        }
        if (running != null) {
            running.interrupt();
            running.join(1000);
        }
    }
}
