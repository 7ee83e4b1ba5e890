package antumbra.jobs;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.cluster.LeaderCode;
import antumbra.composition.Composed;
import antumbra.composition.CompositionException;
import antumbra.election.ServerRole;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The jobs that this node was composed with, and what the database knows of them. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class JobCatalog implements LeaderCode {
    /**
     * A job, for an admin.
     *
     * @param nextRun null for a job that is off, or that each node times for itself
     */
    public record JobStatus(
            String name,
            String timing,
            List<String> roles,
            @Nullable Instant nextRun,
            @Nullable JobRun lastRun) {}

    private final Map<String, RecurringJob> jobs = new TreeMap<>();
    private final Database database;

    JobCatalog(Composed<RecurringJob> composed, Composed<JobSource> sources, Database database) {
        this.database = database;
        Stream.concat(composed.list().stream(), sources.list().stream().flatMap(source -> source.jobs().stream()))
                .forEach(job -> {
                    if (!job.name().matches("[A-Za-z0-9-]{1,100}") || jobs.put(job.name(), job) != null) {
                        throw new CompositionException("The job name '" + job.name() + "' of "
                                + job.getClass().getName()
                                + " must be unique, and hold only letters, digits and hyphens.");
                    }
                });
    }

    Collection<RecurringJob> jobs() {
        return jobs.values();
    }

    public boolean has(String name) {
        return jobs.containsKey(name);
    }

    public List<JobStatus> list() {
        return database.transaction(connection -> {
            Map<String, JobLedger.Row> rows = JobLedger.read(connection, jobs.keySet());
            List<JobStatus> list = new ArrayList<>();
            for (RecurringJob job : jobs.values()) {
                list.add(new JobStatus(
                        job.name(),
                        job.timing().toString(),
                        job.roles().stream().sorted().map(ServerRole::toString).toList(),
                        requireNonNull(rows.get(job.name())).nextRun(),
                        JobLedger.history(connection, job.name(), 1).stream()
                                .findFirst()
                                .orElse(null)));
            }
            return list;
        });
    }

    /** The latest hundred runs, newest first. */
    public List<JobRun> history(String name) {
        return database.transaction(connection -> JobLedger.history(connection, name, JobLedger.HISTORY));
    }

    /** Has the job run within a few seconds, wherever its roles say, or after the run that is under way. */
    public void runNow(String name) {
        database.transaction(connection -> JobLedger.request(connection, name));
    }

    @Override
    public List<String> names() {
        return jobs.values().stream()
                .filter(job -> !Collections.disjoint(job.roles(), RecurringJob.LEADER))
                .map(job -> "job " + job.name())
                .toList();
    }
}
