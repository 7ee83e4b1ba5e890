package antumbra.webhooks;

import antumbra.model.Json;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pending deliveries. One stays due while it is being sent, so the next leader takes up whatever was cut short. */
record Outbox(List<Duration> retryDelays, int concurrency) {
    private static final int ATTEMPTS_KEPT = 20;

    private static final String DUE = """
            select * from webhook_delivery where webhook_id = ? and due_at <= now() and item_id <> all(?)
            order by due_at, number limit ?
            """;

    // The attempt's number is the fence: a later leader's claim raises it.
    private static final String RECORD = """
            update webhook_delivery set state = ?, note = ?, due_at = now() + ?::bigint * interval '1 millisecond',
                finished_at = case when ? then now() end,
                attempt_log = case when jsonb_array_length(attempt_log) < ? then attempt_log else attempt_log - 0 end || ?::jsonb
            where id = ? and attempts = ?
            """;

    /** Takes up the oldest that are due, as far as the webhook has room, and never two for one item. */
    List<Claim> claim(Connection transaction, Subscription subscription, Collection<Claim> underWay)
            throws SQLException {
        Set<UUID> busy = underWay.stream()
                .filter(claim -> claim.subscription().id().equals(subscription.id()))
                .map(Claim::item)
                .collect(Collectors.toCollection(HashSet::new));
        List<Claim> claims = new ArrayList<>();
        for (Claim due : Sql.list(
                transaction,
                DUE,
                row -> read(subscription, row),
                subscription.id(),
                busy.toArray(UUID[]::new),
                concurrency - busy.size())) {
            if (busy.add(due.item())) {
                claims.add(due);
            }
        }
        if (!claims.isEmpty()) {
            Object ids = claims.stream().map(Claim::id).toArray(UUID[]::new);
            Sql.update(transaction, "update webhook_delivery set attempts = attempts + 1 where id = any(?)", ids);
        }
        return claims;
    }

    DeliveryState stateAfter(Result result) {
        WebhookAttempt attempt = result.attempt();
        if (attempt == null) {
            return DeliveryState.SKIPPED;
        }
        if (attempt.problem() == null) {
            return DeliveryState.DELIVERED;
        }
        return result.claim().failures() < retryDelays.size() ? DeliveryState.PENDING : DeliveryState.ABANDONED;
    }

    void record(Connection transaction, Result result) throws SQLException {
        Claim claim = result.claim();
        DeliveryState state = stateAfter(result);
        Sql.update(
                transaction,
                RECORD,
                state.name(),
                result.note(),
                state == DeliveryState.PENDING
                        ? retryDelays.get(claim.failures()).toMillis()
                        : null,
                state != DeliveryState.PENDING,
                ATTEMPTS_KEPT,
                Json.write(Stream.ofNullable(result.attempt()).toList()),
                claim.id(),
                claim.attempt());
    }

    /** Those of enabled webhooks. */
    static long countPending(Connection connection) throws SQLException {
        return Sql.one(
                connection,
                "select count(*) from webhook_delivery where due_at is not null"
                        + " and webhook_id = any(array(select id from webhook where enabled))",
                row -> row.getLong(1));
    }

    private static Claim read(Subscription subscription, ResultSet row) throws SQLException {
        return new Claim(
                subscription,
                row.getObject("id", UUID.class),
                WebhookEvent.valueOf(row.getString("event")),
                row.getLong("position"),
                row.getString("kind"),
                row.getObject("item_id", UUID.class),
                row.getString("cause"),
                row.getString("purge"),
                row.getInt("attempts") + 1,
                row.getInt("attempts") - row.getInt("attempts_before"));
    }
}
