package antumbra.files;

import static java.util.Objects.requireNonNull;

import antumbra.queue.Connections;
import antumbra.queue.Failures;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Files in PostgreSQL, in chunks. Each is its own short transaction, so a large file holds no lock and no connection. */
@API(status = API.Status.INTERNAL)
public final class DatabaseFileSystem implements FileSystem {
    /** The rest of the pool is for the queue, however much is asked of the store. */
    private static final int MAX_CONNECTIONS = 4;

    private static final int CHUNK = 256 << 10;
    private static final int PAGE = 200;
    private static final int ATTEMPTS = 3;
    private static final String PURGE = """
        with doomed as (
            select id from stored_file where path is null and modified_at < now() - interval '1 day'
            limit 1 for update skip locked
        ), chunks as (
            delete from stored_file_chunk where (file_id, start) in (
                select file_id, start from stored_file_chunk where file_id = (table doomed) limit 64)
            returning 1
        ), emptied as (
            delete from stored_file where id = (table doomed) and not exists (table chunks)
        )
        table doomed
        """;

    private record Found(UUID id, StoredFile file) {}

    private final Connections database;
    private final String store;
    private final Semaphore connections = new Semaphore(MAX_CONNECTIONS, true);

    /** @param store keeps these files apart from those of other stores in the same database */
    public DatabaseFileSystem(Connections database, String store) {
        this.database = database;
        this.store = store;
    }

    @Override
    public void write(String path, FileSource source) throws IOException {
        FilePaths.check(path);
        UUID id = UUID.randomUUID();
        run(connection -> Sql.update(
                connection,
                "insert into stored_file values (?, ?, null, ?, now()) on conflict do nothing",
                id,
                store,
                source.size()));
        try (InputStream content = source.open()) {
            for (long at = 0; at < source.size(); at += CHUNK) {
                long start = at;
                byte[] bytes = content.readNBytes(CHUNK);
                run(connection -> {
                    // The last transaction waits for the disk, and so for all of these.
                    Sql.update(connection, "set local synchronous_commit = off");
                    return Sql.update(
                            connection,
                            "insert into stored_file_chunk values (?, ?, ?) on conflict do nothing",
                            id,
                            start,
                            bytes);
                });
            }
        }
        run(connection -> {
            unname(connection, path);
            String whole = "size = (select coalesce(sum(length(bytes)), 0) from stored_file_chunk where file_id = id)";
            if (Sql.update(
                            connection,
                            "update stored_file set path = ?, modified_at = now() where id = ? and " + whole,
                            path,
                            id)
                    == 0) {
                throw new SQLException("The database lost part of the file while it was written.", "XX001");
            }
            return id;
        });
        purge();
    }

    @Override
    public InputStream read(String path, long offset, long length) throws IOException {
        Found found = find(path);
        if (found == null) {
            throw new NoSuchFileException(path);
        }
        String sql =
                "select substring(bytes from (? - start)::int + 1 for ?) from stored_file_chunk where file_id = ? and start = ?";
        return ChunkedStream.of(
                found.file().size(),
                offset,
                length,
                (start, most) -> run(connection -> Sql.list(
                                connection,
                                sql,
                                row -> row.getBytes(1),
                                start,
                                most,
                                found.id(),
                                start - start % CHUNK))
                        .stream()
                        .findFirst()
                        .orElse(new byte[0]));
    }

    @Override
    public @Nullable StoredFile stat(String path) throws IOException {
        Found found = find(path);
        return found == null ? null : found.file();
    }

    @Override
    public void delete(String path) throws IOException {
        FilePaths.check(path);
        run(connection -> unname(connection, path));
        purge();
    }

    @Override
    public void list(String folder, Consumer<StoredFile> visitor) throws IOException {
        String prefix = FilePaths.prefix(folder);
        String sql =
                "select * from stored_file where store = ? and path > ? and starts_with(path, ?) order by path limit ?";
        for (String next = prefix; next != null; ) {
            String after = next;
            List<Found> page =
                    run(connection -> Sql.list(connection, sql, DatabaseFileSystem::found, store, after, prefix, PAGE));
            page.forEach(found -> visitor.accept(found.file()));
            next = page.size() < PAGE ? null : page.get(PAGE - 1).file().path();
        }
    }

    private @Nullable Found find(String path) throws IOException {
        FilePaths.check(path);
        return run(connection -> Sql.list(
                        connection,
                        "select * from stored_file where store = ? and path = ?",
                        DatabaseFileSystem::found,
                        store,
                        path))
                .stream()
                .findFirst()
                .orElse(null);
    }

    private static Found found(ResultSet row) throws SQLException {
        return new Found(
                row.getObject("id", UUID.class),
                new StoredFile(
                        row.getString("path"), row.getLong("size"), requireNonNull(Sql.instant(row, "modified_at"))));
    }

    /** Takes the path from whichever file has it, and dates that file so that it is purged at once. */
    private int unname(Connection connection, String path) throws SQLException {
        Sql.list(connection, "select pg_advisory_xact_lock(hashtext(?), hashtext(?))", row -> true, store, path);
        return Sql.update(
                connection,
                "update stored_file set path = null, modified_at = 'epoch' where store = ? and path = ?",
                store,
                path);
    }

    /** Deletes what was replaced or deleted, and what a crash left half written. */
    private void purge() throws IOException {
        boolean more = true;
        while (more) {
            more = !run(connection -> Sql.list(connection, PURGE, row -> true)).isEmpty();
        }
    }

    /** The work must be safe to repeat: a lost connection is tried again. */
    private <T> T run(Sql.Work<T> work) throws IOException {
        try {
            if (!connections.tryAcquire(5, TimeUnit.SECONDS)) {
                throw new IOException("The database's file store is too busy.");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted", stopping);
        }
        try {
            for (int attempt = 1; ; attempt++) {
                try {
                    return Sql.transaction(database, TimeLimits.WRITE, work);
                } catch (SQLException failure) {
                    if (attempt == ATTEMPTS || !Failures.isOutage(failure)) {
                        throw new IOException(
                                "The database's file store failed: " + Failures.describe(failure), failure);
                    }
                }
            }
        } finally {
            connections.release();
        }
    }
}
