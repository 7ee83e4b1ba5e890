package antumbra.webhooks;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Stops the start on a setting that would otherwise fail only once this node leads. */
@Singleton
final class SettingsCheck {
    private static final int MAX_CONCURRENCY = 32;
    private static final Duration MAX_TIME = Duration.ofDays(3650);

    void check(@Observes StartupEvent event, WebhookSettings settings) {
        requireTime("timeout", settings.timeout());
        requireTime("keep-log", settings.keepLog());
        settings.retryDelays().forEach(delay -> requireTime("retry-delays", delay));
        require(
                settings.concurrency() > 0 && settings.concurrency() <= MAX_CONCURRENCY,
                "concurrency must be from 1 to " + MAX_CONCURRENCY);
        require(settings.maxSize().asLongValue() > 0, "max-size must be above zero");
        require(settings.maxPending() > 0, "max-pending must be above zero");
        require(settings.logSize() > 0, "log-size must be above zero");
    }

    private static void requireTime(String name, Duration time) {
        require(
                time.compareTo(Duration.ZERO) > 0 && time.compareTo(MAX_TIME) <= 0,
                name + " must be above zero, and at most ten years");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new ConfigurationException("antumbra.webhooks." + rule + ".");
        }
    }
}
