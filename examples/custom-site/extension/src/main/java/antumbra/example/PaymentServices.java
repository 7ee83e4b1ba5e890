package antumbra.example;

import antumbra.feeds.Feeds;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Makes the service injectable. */
@Singleton
final class PaymentServices {
    @Produces
    @Singleton
    PaymentOptions options(Feeds feeds) {
        return feeds.current(PaymentOptions.class, "payment");
    }
}
