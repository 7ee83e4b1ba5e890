package antumbra.harness;

import static org.awaitility.Awaitility.await;

import antumbra.queue.Sql;
import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** The copying of a branch, held up at its first page of one type, as a large branch would hold it up. */
public final class HeldCopy implements AutoCloseable {
    private final Connection holder;
    private final CompletableFuture<Http.Reply> reply;

    public HeldCopy(TestDatabase cluster, Http api, UUID top, UUID parent, String type) throws SQLException {
        holder = cluster.connect();
        holder.setAutoCommit(false);
        // A new document's foreign key waits for this.
        int backend = Sql.one(
                holder,
                "select pg_backend_pid() from schema_item where definition ->> 'alias' = ? for update",
                row -> row.getInt(1),
                type);
        reply = CompletableFuture.supplyAsync(
                () -> api.post(Editor.DOCUMENTS + top + "/copy", "{'parentId':'%s','descendants':true}", parent));
        await().until(() -> !cluster.query(
                        "select pid from pg_stat_activity where ? = any(pg_blocking_pids(pid))", backend)
                .isEmpty());
    }

    public Http.Reply finish() throws SQLException {
        holder.rollback();
        return reply.join();
    }

    @Override
    public void close() throws SQLException {
        holder.close();
    }
}
