package antumbra.jobs;

import static java.util.Objects.requireNonNull;

import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The jobs' rows and their history. */
final class JobLedger {
    /** @param now the database's clock when the row was read */
    record Row(
            @Nullable String timing,
            @Nullable Instant lastRun,
            @Nullable Instant nextRun,
            long requests,
            long served,
            Instant now) {
        boolean isDue() {
            return requests > served || (nextRun != null && !nextRun.isAfter(now));
        }
    }

    static final int HISTORY = 100;

    private static final String READ =
            "select n.name, j.timing, j.last_run_at, j.next_run_at, j.requests, j.served, clock_timestamp() as now"
                    + " from unnest(?::text[]) n (name) left join job j using (name)";

    private JobLedger() {}

    /** A row for each name; an empty one for a job that the database has not heard of. */
    static Map<String, Row> read(Connection connection, Collection<String> names) throws SQLException {
        return Sql.list(connection, READ, row -> Map.entry(row.getString("name"), row(row)), (Object)
                        names.toArray(String[]::new))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Row row(ResultSet row) throws SQLException {
        return new Row(
                row.getString("timing"),
                Sql.instant(row, "last_run_at"),
                Sql.instant(row, "next_run_at"),
                row.getLong("requests"),
                row.getLong("served"),
                requireNonNull(Sql.instant(row, "now")));
    }

    static void plan(Connection connection, String job, Timing timing, @Nullable Instant nextRun) throws SQLException {
        Sql.update(connection, """
                insert into job (name, timing, next_run_at) values (?, ?, ?::timestamptz)
                on conflict (name) do update set timing = excluded.timing, next_run_at = excluded.next_run_at
                """, job, timing.toString(), nextRun);
    }

    static int request(Connection connection, String job) throws SQLException {
        return Sql.update(
                connection,
                "insert into job (name, requests) values (?, 1) on conflict (name) do update set requests = job.requests + 1",
                job);
    }

    /** @param alone whether no other node can be running the job, so that any run still open was abandoned */
    static long begin(Connection connection, String job, String node, boolean alone) throws SQLException {
        Sql.update(
                connection,
                "update job_run set outcome = 'abandoned' where job = ? and outcome = 'running' and (? or node = ?)",
                job,
                alone,
                node);
        Sql.update(
                connection,
                "delete from job_run where job = ? and id <= (select id from job_run where job = ? order by id desc offset ? limit 1)",
                job,
                job,
                HISTORY - 1);
        return Sql.one(
                connection,
                "insert into job_run (job, node, started_at, outcome) values (?, ?, clock_timestamp(), 'running') returning id",
                row -> row.getLong(1),
                job,
                node);
    }

    /** Returns false if the run had already ended. */
    static boolean end(Connection connection, long run, @Nullable String error) throws SQLException {
        String sql =
                "update job_run set finished_at = clock_timestamp(), outcome = ?, error = ? where id = ? and outcome = 'running'";
        return Sql.update(connection, sql, error == null ? "succeeded" : "failed", error, run) > 0;
    }

    /** Moves a cluster job on, past the run that began at the row's time. */
    static void advance(Connection connection, String job, Timing timing, Row began) throws SQLException {
        plan(connection, job, timing, timing.after(began.now()));
        Sql.update(
                connection,
                "update job set last_run_at = ?, served = ? where name = ?",
                began.now(),
                began.requests(),
                job);
    }

    /** Newest first. */
    static List<JobRun> history(Connection connection, String job, int count) throws SQLException {
        return Sql.list(
                connection,
                "select * from job_run where job = ? order by id desc limit ?",
                row -> new JobRun(
                        row.getString("node"),
                        requireNonNull(Sql.instant(row, "started_at")),
                        Sql.instant(row, "finished_at"),
                        row.getString("outcome"),
                        row.getString("error")),
                job,
                count);
    }
}
