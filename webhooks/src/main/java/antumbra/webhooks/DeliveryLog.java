package antumbra.webhooks;

import static java.util.Objects.requireNonNull;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Action;
import antumbra.store.Reading;
import antumbra.store.Slice;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reading a webhook's deliveries, and sending them again by hand. */
@API(status = API.Status.INTERNAL)
public final class DeliveryLog {
    private static final String IN_STATE = " from webhook_delivery where webhook_id = ? and state = any(?)";
    private static final String RETRY = "update webhook_delivery set state = 'PENDING', due_at = now(),"
            + " finished_at = null, note = null, attempts_before = attempts where webhook_id = ? and ";

    private DeliveryLog() {}

    /** Newest first; those in one state, or all. */
    public static Slice<WebhookDelivery> list(
            Reading reading, UUID webhook, @Nullable DeliveryState state, int skip, int take) {
        Subscription.require(reading, webhook);
        return new Slice<>(
                count(reading, webhook, state),
                reading.list(
                        "select *" + IN_STATE + " order by number desc offset ? limit ?",
                        DeliveryLog::entry,
                        webhook,
                        names(state),
                        skip,
                        take));
    }

    /** Makes it due now under the same id, with its back-off started again. */
    public static Action<UUID> retry(UUID webhook, UUID delivery) {
        return Webhooks.locked(edit -> {
            Subscription.require(edit, webhook).audit(edit, "retried");
            if (edit.sql(sql -> Sql.update(sql, RETRY + "id = ? and state <> 'MISSED'", webhook, delivery)) == 0) {
                throw Rejection.notFound("delivery", delivery);
            }
            return delivery;
        });
    }

    /** The same for all that were given up. It returns how many that was. */
    public static Action<Integer> retryAbandoned(UUID webhook) {
        return Webhooks.locked(edit -> {
            Subscription.require(edit, webhook).audit(edit, "retried");
            return edit.sql(sql -> Sql.update(sql, RETRY + "state = 'ABANDONED'", webhook));
        });
    }

    static long count(Reading reading, UUID webhook, @Nullable DeliveryState state) {
        return reading.list("select count(*)" + IN_STATE, row -> row.getLong(1), webhook, names(state))
                .get(0);
    }

    private static String[] names(@Nullable DeliveryState state) {
        return (state == null ? Stream.of(DeliveryState.values()) : Stream.of(state))
                .map(DeliveryState::name)
                .toArray(String[]::new);
    }

    private static WebhookDelivery entry(ResultSet row) throws SQLException {
        String event = row.getString("event");
        return new WebhookDelivery(
                row.getObject("id", UUID.class),
                requireNonNull(Sql.instant(row, "created_at")),
                row.getLong("position"),
                event == null ? null : WebhookEvent.valueOf(event),
                row.getObject("item_id", UUID.class),
                row.getString("item_name"),
                DeliveryState.valueOf(row.getString("state")),
                row.getString("note"),
                Sql.instant(row, "due_at"),
                List.of(Json.read(row.getString("attempt_log"), WebhookAttempt[].class)));
    }
}
