package antumbra.harness;

import static org.awaitility.Awaitility.await;

import antumbra.queue.Sql;
import antumbra.test.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A lock in the database, behind which a test lines requests up in the order that it wants. */
public final class HeldLock implements AutoCloseable {
    private final TestDatabase database;
    private final Connection holder;
    private final int backend;

    /** @param sql takes the lock, and selects pg_backend_pid() */
    public HeldLock(TestDatabase database, String sql, Object... parameters) throws SQLException {
        this.database = database;
        holder = database.connect();
        holder.setAutoCommit(false);
        backend = Sql.one(holder, sql, row -> row.getInt(1), parameters);
    }

    /** Starts the request, and returns once it waits for the lock, or has ended without needing it. */
    public <T> CompletableFuture<T> queue(Supplier<T> request) {
        int before = waitingBehind(backend).size();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(request, work -> new Thread(work).start());
        await().until(() -> answer.isDone() || waitingBehind(backend).size() > before);
        return answer;
    }

    private Set<String> waitingBehind(int blocking) {
        return database
                .query("select pid from pg_stat_activity where ? = any(pg_blocking_pids(pid))", blocking)
                .stream()
                .flatMap(pid -> Stream.concat(Stream.of(pid), waitingBehind(Integer.parseInt(pid)).stream()))
                .collect(Collectors.toSet());
    }

    @Override
    public void close() throws SQLException {
        holder.close();
    }
}
