package antumbra.webhooks;

import java.time.Instant;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One request, and what came of it.
 *
 * @param number from 1. One that is absent from the log was cut short by a takeover
 * @param status null where there was no answer
 * @param problem null for a success
 */
@API(status = API.Status.INTERNAL)
public record WebhookAttempt(
        int number,
        Instant at,
        String node,
        long millis,
        @Nullable Integer status,
        @Nullable String problem) {}
