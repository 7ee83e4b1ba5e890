package antumbra.webhooks;

import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.queue.Sql;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumSet;

/** Bounds each webhook's deliveries: gives up the oldest of too many pending, and deletes old and surplus log entries. */
@Singleton
final class LogPruning implements RecurringJob {
    /** Each step holds up the dispatcher, so it is short. */
    private static final int STEP = 5000;

    private static final String SURPLUS =
            "select id from webhook_delivery where webhook_id = ? and state = ? order by number desc offset ? limit "
                    + STEP;
    private static final String GIVE_UP = "update webhook_delivery set state = 'ABANDONED', due_at = null,"
            + " finished_at = now(), note = 'More than antumbra.webhooks.max-pending were waiting.'"
            + " where id = any(array(" + SURPLUS + "))";
    private static final String TRIM = "delete from webhook_delivery where id = any(array(" + SURPLUS + "))";
    private static final String EXPIRE = "delete from webhook_delivery where id = any(array("
            + "select id from webhook_delivery where finished_at < now() - ? * interval '1 second' limit " + STEP
            + "))";

    private final WebhookSettings settings;
    private final Counter abandoned;

    LogPruning(WebhookSettings settings, MeterRegistry registry) {
        this.settings = settings;
        abandoned = WebhookMetrics.deliveries(registry, "abandoned");
    }

    @Override
    public String name() {
        return "webhook-log-pruning";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofMinutes(10));
    }

    @Override
    public void run(JobContext context) throws SQLException {
        for (Subscription webhook : context.transaction(Subscription::all)) {
            abandoned.increment(
                    repeat(context, GIVE_UP, webhook.id(), DeliveryState.PENDING.name(), settings.maxPending()));
            for (DeliveryState state : EnumSet.complementOf(EnumSet.of(DeliveryState.PENDING))) {
                repeat(context, TRIM, webhook.id(), state.name(), settings.logSize());
            }
        }
        repeat(context, EXPIRE, settings.keepLog().toSeconds());
    }

    private static int repeat(JobContext context, String sql, Object... parameters) throws SQLException {
        int total = 0;
        int changed;
        do {
            changed = context.transaction(connection -> {
                Subscription.lock(connection);
                return Sql.update(connection, sql, parameters);
            });
            total += changed;
        } while (changed == STEP);
        return total;
    }
}
