package antumbra.webhooks;

import java.util.UUID;

/** A webhook's new signing secret, which is never shown again. */
public record WebhookSecret(UUID id, String secret) {
    @Override
    public String toString() {
        return "WebhookSecret[" + id + "]";
    }
}
