package antumbra.webhooks;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A header of the administrator's own.
 *
 * @param value never given out; null keeps the one that is stored under this name
 */
@API(status = API.Status.INTERNAL)
public record WebhookHeader(String name, @Nullable String value) {
    @Override
    public String toString() {
        return name;
    }
}
