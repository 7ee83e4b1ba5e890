package antumbra.webhooks;

import antumbra.store.changes.SurrogateKeys;
import java.util.Optional;
import java.util.UUID;

/**
 * A delivery that the leader has taken up.
 *
 * @param cause the instruction's own event
 * @param purge the surrogate keys, with spaces between them
 * @param attempt this one's number, from 1
 * @param failures how many attempts before it count towards the back-off
 */
record Claim(
        Subscription subscription,
        UUID id,
        WebhookEvent event,
        long position,
        String kind,
        UUID item,
        String cause,
        String purge,
        int attempt,
        int failures) {
    /** Well below what servers accept in one header. */
    private static final int MAX_HEADER = 4000;

    /** Keys that would not fit give way to the one that every response has. */
    Optional<String> purgeHeader() {
        return purge.isEmpty()
                ? Optional.empty()
                : Optional.of(purge.length() > MAX_HEADER ? SurrogateKeys.ALL : purge);
    }
}
