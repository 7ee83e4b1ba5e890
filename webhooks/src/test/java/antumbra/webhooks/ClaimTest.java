package antumbra.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ClaimTest {
    @Test
    void keysThatWouldNotFitInAHeaderGiveWayToAll() {
        String most = "key ".repeat(999) + "last";

        assertThat(purging(most).purgeHeader()).hasValue(most);
        assertThat(purging(most + "s").purgeHeader()).hasValue("all");
        assertThat(purging("").purgeHeader()).isEmpty();
    }

    private static Claim purging(String keys) {
        UUID id = UUID.randomUUID();
        Subscription.Definition definition = new Subscription.Definition(
                "CDN",
                URI.create("http://127.0.0.1/"),
                List.of(WebhookEvent.PURGE),
                TypeFilter.ALL,
                TypeFilter.ALL,
                Map.of(),
                Payload.LEGACY);
        Subscription subscription = new Subscription(id, definition, true, 0, List.of(), Map.of());
        return new Claim(subscription, id, WebhookEvent.PURGE, 1, "document", id, "published", keys, 1, 0);
    }
}
