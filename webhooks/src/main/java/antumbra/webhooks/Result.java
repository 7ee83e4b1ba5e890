package antumbra.webhooks;

import org.jspecify.annotations.Nullable;

/**
 * What came of a claim.
 *
 * @param attempt null where there was nothing left to send
 */
record Result(
        Claim claim,
        @Nullable WebhookAttempt attempt,
        @Nullable String note) {}
