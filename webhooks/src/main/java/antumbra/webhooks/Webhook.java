package antumbra.webhooks;

import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * A webhook as an administrator sees it: without its secret, and without its headers' values.
 *
 * @param pending how many of its deliveries are waiting
 * @param abandoned how many in its log were given up
 * @param missed how often its log says that changes were missed
 */
@API(status = API.Status.INTERNAL)
public record Webhook(
        UUID id,
        String name,
        String url,
        List<WebhookEvent> events,
        List<String> contentTypes,
        List<String> mediaTypes,
        List<String> headerNames,
        Payload payload,
        boolean enabled,
        long pending,
        long abandoned,
        long missed) {}
