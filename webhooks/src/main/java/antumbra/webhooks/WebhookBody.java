package antumbra.webhooks;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A webhook as an administrator asks for it.
 *
 * @param contentTypes aliases; without any, documents of every type
 * @param mediaTypes the same for media
 */
@API(status = API.Status.INTERNAL)
public record WebhookBody(
        String name,
        String url,
        List<WebhookEvent> events,
        @Nullable List<String> contentTypes,
        @Nullable List<String> mediaTypes,
        @Nullable List<WebhookHeader> headers,
        @Nullable Payload payload,
        @Nullable Boolean enabled) {}
