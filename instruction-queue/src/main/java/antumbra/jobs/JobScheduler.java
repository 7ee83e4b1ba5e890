package antumbra.jobs;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.cluster.Heartbeat;
import antumbra.cluster.ThisNode;
import antumbra.election.Election;
import antumbra.queue.Follower;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jboss.logging.Logger;

/** Has Quarkus Scheduler tick each job's runner, and keeps the runners' rows fresh with one query a second. */
@Singleton
final class JobScheduler {
    private static final Logger LOG = Logger.getLogger(JobScheduler.class);

    private final Scheduler scheduler;
    private final Database database;
    private final Event<JobEvent> events;
    private final MeterRegistry metrics;
    private final Map<String, JobRunner> runners = new LinkedHashMap<>();
    private final Follower ledger = new Follower("job-ledger", Duration.ofSeconds(1), Duration.ZERO, this::readLedger);

    JobScheduler(
            Scheduler scheduler,
            JobCatalog catalog,
            Database database,
            ThisNode node,
            Election election,
            Heartbeat heartbeat,
            Event<JobEvent> events,
            MeterRegistry metrics) {
        this.scheduler = scheduler;
        this.database = database;
        this.events = events;
        this.metrics = metrics;
        JobHost host = new JobHost(
                node.name(),
                !node.subscriber(),
                database,
                election::currentRole,
                election::term,
                heartbeat::isNodeReady,
                this::fire,
                Clock.systemUTC());
        catalog.jobs().forEach(job -> runners.put(job.name(), new JobRunner(job, host)));
    }

    void start(@Observes StartupEvent event) {
        runners.forEach((name, runner) -> {
            // Prometheus sees no increase in a series that begins at 1, and so would miss a first failure.
            runs(runner.job(), "failed");
            runs(runner.job(), "succeeded");
            fire(new JobEvent.Starting(runner.job()));
            scheduler
                    .newJob("antumbra-" + name)
                    .setInterval("1s")
                    .setConcurrentExecution(Scheduled.ConcurrentExecution.SKIP)
                    .setTask(execution -> runner.tick())
                    .schedule();
            fire(new JobEvent.Started(runner.job()));
        });
        ledger.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        for (JobRunner runner : runners.values()) {
            fire(new JobEvent.Stopping(runner.job()));
            scheduler.unscheduleJob("antumbra-" + runner.job().name());
            runner.stop();
            fire(new JobEvent.Stopped(runner.job()));
        }
        ledger.close();
    }

    private void readLedger() throws SQLException {
        Sql.transaction(database, TimeLimits.READ, connection -> JobLedger.read(connection, runners.keySet()))
                .forEach((name, row) -> requireNonNull(runners.get(name)).update(row));
    }

    private Counter runs(RecurringJob job, String outcome) {
        return metrics.counter("antumbra.job.runs", "name", job.name(), "outcome", outcome);
    }

    /** An observer that throws disturbs neither the job nor the scheduler. */
    private void fire(JobEvent event) {
        if (event instanceof JobEvent.Executed || event instanceof JobEvent.Failed) {
            runs(event.job(), event instanceof JobEvent.Failed ? "failed" : "succeeded")
                    .increment();
        }
        try {
            events.fire(event);
        } catch (RuntimeException failure) {
            LOG.errorf(failure, "An observer of the job %s failed", event.job().name());
        }
    }
}
