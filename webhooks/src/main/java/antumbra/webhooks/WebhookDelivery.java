package antumbra.webhooks;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An entry in a webhook's log.
 *
 * @param event null, like the item, for missed changes
 * @param note why it was skipped, cut down or given up, where its attempts do not say
 * @param dueAt when a pending one is next tried
 * @param attempts the latest, oldest first
 */
@API(status = API.Status.INTERNAL)
public record WebhookDelivery(
        UUID id,
        Instant createdAt,
        long position,
        @Nullable WebhookEvent event,
        @Nullable UUID itemId,
        @Nullable String itemName,
        DeliveryState state,
        @Nullable String note,
        @Nullable Instant dueAt,
        List<WebhookAttempt> attempts) {}
