package antumbra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.election.ServerRole;
import antumbra.election.Term;
import antumbra.queue.QueueDatabase;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JobRunnerTest {
    private static final Instant START = Instant.parse("2031-03-28T00:00:00Z");

    private final QueueDatabase database = new QueueDatabase();
    private final List<JobEvent> events = new CopyOnWriteArrayList<>();
    private final AtomicInteger runs = new AtomicInteger();
    private volatile Instant now = START;
    private volatile ServerRole role = ServerRole.SUBSCRIBER;
    private volatile Term term;
    private volatile boolean ready = true;
    private volatile Timing timing = Timing.every(Duration.ofHours(1));
    private volatile Callable<?> work = () -> null;

    @Test
    void aNodeJobWaitsItsFirstDelayThenKeepsAPeriodThatCanChange() {
        JobRunner runner = runner(RecurringJob.EVERY_NODE);

        assertThat(runsAfterTickAt(runner, "PT2M59S")).isZero();
        assertThat(runsAfterTickAt(runner, "PT3M")).isEqualTo(1);
        assertThat(runsAfterTickAt(runner, "PT30M")).isEqualTo(1);
        timing = Timing.every(Duration.ofMinutes(10));
        assertThat(runsAfterTickAt(runner, "PT30M1S")).isEqualTo(2);
        assertThat(runsAfterTickAt(runner, "P3D")).isEqualTo(3);
        assertThat(runsAfterTickAt(runner, "P3DT1S")).isEqualTo(3);
        assertThat(kinds()).startsWith("Executing", "Executed");
    }

    @Test
    void aCronJobKeepsItsLocalTimeAcrossADaylightSavingChange() {
        Timing nine = Timing.cron("0 9 * * *", ZoneId.of("Europe/Copenhagen"));

        assertThat(nine.after(Instant.parse("2031-03-28T08:00:00.2Z"))).isEqualTo("2031-03-29T08:00:00Z");
        assertThat(nine.after(Instant.parse("2031-03-29T08:00:00Z"))).isEqualTo("2031-03-30T07:00:00Z");
    }

    @Test
    void aDueJobIsIgnoredWithItsReason() {
        JobRunner runner = runner(RecurringJob.LEADER);
        ready = false;
        runsAfterTickAt(runner, "PT3M");
        ready = true;
        runsAfterTickAt(runner, "PT3M1S");

        assertThat(runsAfterTickAt(runner, "PT63M")).isZero();
        assertThat(events)
                .extracting(event -> ((JobEvent.Ignored) event).reason())
                .containsExactly(JobEvent.Reason.NODE_NOT_READY, JobEvent.Reason.WRONG_ROLE);
    }

    @Test
    void aJobThatHangsNeverOverlapsItselfAndIsInterruptedAtItsLimit() throws Exception {
        timing = Timing.every(Duration.ofMinutes(1));
        work = () -> new SynchronousQueue<>().take();
        JobRunner runner = runner(RecurringJob.EVERY_NODE);
        for (String time : List.of("PT3M", "PT10M", "PT20M", "PT64M")) {
            now = START.plus(Duration.parse(time));
            runner.tick();
            await().until(() -> runs.get() == 1);
        }
        awaitIdle();

        assertThat(kinds()).containsExactly("Executing", "Failed");
        assertThat(history())
                .singleElement()
                .satisfies(run -> assertThat(run.error()).startsWith("Interrupted"));
    }

    @Test
    void aTakeoverNeitherRepeatsNorForgetsAClusterJob() throws Exception {
        timing = Timing.every(Duration.ofDays(60));
        lead();
        assertThat(runsAfterTickAsLeader(runner(RecurringJob.LEADER))).isZero();
        database.execute("update job set next_run_at = now()");

        // The first leader is deposed in the middle of the run.
        work = this::lead;
        assertThat(runsAfterTickAsLeader(runner(RecurringJob.LEADER))).isEqualTo(1);
        work = () -> null;
        assertThat(runsAfterTickAsLeader(runner(RecurringJob.LEADER))).isEqualTo(2);
        lead();
        assertThat(runsAfterTickAsLeader(runner(RecurringJob.LEADER))).isEqualTo(2);

        assertThat(history()).extracting(JobRun::outcome).containsExactly("succeeded", "abandoned");
        assertThat(Duration.between(row().lastRun(), row().nextRun())).isEqualTo(Duration.ofDays(60));
    }

    @Test
    void aClusterJobThatThrowsIsRecordedAndWaitsForItsNextTurn() throws Exception {
        work = () -> {
            throw new IllegalStateException("no ink");
        };
        lead();
        JobRunner runner = runner(RecurringJob.LEADER);
        Sql.transaction(database, TimeLimits.WRITE, connection -> JobLedger.request(connection, "test"));

        assertThat(runsAfterTickAsLeader(runner)).isEqualTo(1);
        assertThat(runsAfterTickAsLeader(runner)).isEqualTo(1);
        assertThat(history()).extracting(JobRun::error).containsExactly("no ink");

        timing = Timing.every(Duration.ofDays(2));
        runsAfterTickAsLeader(runner);
        assertThat(Duration.between(row().lastRun(), row().nextRun())).isEqualTo(Duration.ofDays(2));
    }

    private Term lead() throws SQLException {
        role = ServerRole.SCHEDULING_PUBLISHER;
        term = Sql.transaction(
                database,
                TimeLimits.WRITE,
                connection -> Sql.one(
                        connection,
                        "update scheduler_lease set epoch = epoch + 1, term = gen_random_uuid(), expires_at = now() + interval '1 h' returning epoch, term",
                        row -> new Term(row.getLong(1), row.getObject(2, UUID.class))));
        return term;
    }

    private JobRunner runner(Set<ServerRole> roles) {
        RecurringJob job = new RecurringJob() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public Timing timing() {
                return timing;
            }

            @Override
            public Set<ServerRole> roles() {
                return roles;
            }

            @Override
            public void run(JobContext context) throws Exception {
                runs.incrementAndGet();
                work.call();
            }
        };
        Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);
        return new JobRunner(
                job, new JobHost("node", true, database, () -> role, () -> term, () -> ready, events::add, clock));
    }

    private int runsAfterTickAt(JobRunner runner, String sinceStart) {
        now = START.plus(Duration.parse(sinceStart));
        runner.tick();
        awaitIdle();
        return runs.get();
    }

    private int runsAfterTickAsLeader(JobRunner runner) throws SQLException {
        runner.update(row());
        return runsAfterTickAt(runner, "PT0S");
    }

    private static void awaitIdle() {
        await().until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("job-test")));
    }

    private JobLedger.Row row() throws SQLException {
        return Sql.transaction(
                database,
                TimeLimits.READ,
                connection -> JobLedger.read(connection, List.of("test")).get("test"));
    }

    private List<JobRun> history() throws SQLException {
        return Sql.transaction(database, TimeLimits.READ, connection -> JobLedger.history(connection, "test", 10));
    }

    private List<String> kinds() {
        return events.stream().map(event -> event.getClass().getSimpleName()).toList();
    }
}
