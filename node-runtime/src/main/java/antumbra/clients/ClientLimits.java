package antumbra.clients;

import antumbra.settings.Explained;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;

/** Puts a service's connections under the limits of {@link Clients}. */
@Singleton
final class ClientLimits {
    /** How long a client may take nothing of an answer, or take over a request's head. */
    @ConfigMapping(prefix = "antumbra.clients")
    interface Settings {

        @Explained(
                value = "How long a client may take nothing of an answer, or take over a request's head.",
                accepts = "interval")
        @WithDefault("30s")
        Duration stallLimit();
    }

    @Produces
    @Singleton
    Clients clients(Vertx vertx, Settings settings, MeterRegistry registry) {
        for (Drop reason : Drop.values()) {
            dropped(registry, reason);
        }
        return new Clients(
                vertx,
                settings.stallLimit(),
                reason -> dropped(registry, reason).increment());
    }

    private static Counter dropped(MeterRegistry registry, Drop reason) {
        return registry.counter(
                "antumbra.clients.dropped", "reason", reason.name().toLowerCase(Locale.ROOT));
    }

    void route(@Observes Router router, Clients clients) {
        router.route().order(Integer.MIN_VALUE).handler(context -> {
            clients.begin(context.request());
            context.next();
        });
    }
}
