package antumbra.webhooks;

import antumbra.model.Json;
import antumbra.queue.QueueConsumer;
import antumbra.queue.Sql;
import antumbra.store.changes.Change;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Turns the queue's instructions into deliveries. They commit with the cursor, so each is made exactly once. */
final class FanOut {
    private static final QueueConsumer CURSOR = new QueueConsumer("webhooks");
    private static final int BATCH = 200;

    private static final String INSERT = """
            insert into webhook_delivery (webhook_id, state, due_at, position, event, kind, item_id, item_name, cause, purge)
            select ?, 'PENDING', now(), position, event, kind, id, name, cause, purge
            from json_to_recordset(?::json)
                as made (position bigint, event text, kind text, id uuid, name text, cause text, purge text)
            """;

    private record Raised(WebhookEvent event, Change change) {}

    private FanOut() {}

    /** There is a cursor only while a webhook is enabled, so pruning never waits in vain. Returns whether there is. */
    static boolean keepCursor(Connection transaction) throws SQLException {
        boolean needed = isNeeded(transaction);
        if (needed) {
            CURSOR.register(transaction);
        } else {
            CURSOR.remove(transaction);
        }
        return needed;
    }

    static boolean isNeeded(Connection connection) throws SQLException {
        return Sql.one(connection, "select exists (select from webhook where enabled)", row -> row.getBoolean(1));
    }

    /** Deals with the next few instructions, however many an action has, and returns them. */
    static QueueConsumer.Batch advance(Connection transaction, List<Subscription> subscriptions) throws SQLException {
        QueueConsumer.Batch batch = CURSOR.next(transaction, BATCH);
        if (batch.isEmpty()) {
            return batch;
        }
        List<Raised> raised = batch.entries().stream()
                .map(Change::new)
                .flatMap(change -> Events.of(change).stream().map(event -> new Raised(event, change)))
                .toList();
        QueueConsumer.Gap gap = batch.gap();
        for (Subscription subscription : subscriptions) {
            if (gap != null && gap.to() > subscription.since()) {
                recordMissed(transaction, subscription, gap);
            }
            List<ObjectNode> rows = raised.stream()
                    .filter(one -> subscription.wants(one.event(), one.change()))
                    .map(FanOut::row)
                    .toList();
            if (!rows.isEmpty()) {
                Sql.update(transaction, INSERT, subscription.id(), Json.write(rows));
            }
        }
        CURSOR.advance(transaction, batch);
        return batch;
    }

    private static void recordMissed(Connection transaction, Subscription subscription, QueueConsumer.Gap gap)
            throws SQLException {
        Sql.update(
                transaction,
                "insert into webhook_delivery (webhook_id, state, finished_at, position, note)"
                        + " values (?, 'MISSED', now(), ?, ?)",
                subscription.id(),
                gap.to(),
                "Positions " + Math.max(gap.from(), subscription.since() + 1) + " to " + gap.to()
                        + " were pruned before a leader read them. The receiver should read the whole site again.");
    }

    private static ObjectNode row(Raised raised) {
        Change change = raised.change();
        return Json.object()
                .put("position", change.entry().position())
                .put("event", raised.event().name())
                .put("kind", change.kind())
                .put("id", change.id().toString())
                .put("name", change.details().path("name").textValue())
                .put("cause", change.event())
                .put("purge", String.join(" ", change.purge()));
    }
}
