package antumbra.webhooks;

import java.util.UUID;
import org.apiguardian.api.API;

/** A webhook's new signing secret, which is never shown again. */
@API(status = API.Status.INTERNAL)
public record WebhookSecret(UUID id, String secret) {
    @Override
    public String toString() {
        return "WebhookSecret[" + id + "]";
    }
}
