package antumbra.backoffice.access;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How long a sign-in lasts, and how often one may fail. */
@ConfigMapping(prefix = "antumbra.sign-in")
public interface SignInSettings {

    @Explained(
            value =
                    "A session ends after this long without a request. `GET /cluster` and requests with the header `Antumbra-Unattended` do not count.",
            accepts = "interval")
    @WithDefault("8h")
    Duration idleTime();

    @Explained(value = "A session ends after this long in any case.", accepts = "interval")
    @WithDefault("7d")
    Duration lifetime();

    @Explained(
            "Failures for one login from one address, before 429. One login, or one address, gets 20 times as many in all.")
    @WithDefault("5")
    int attempts();

    @Explained("How long a failed attempt counts.")
    @WithDefault("5m")
    Duration lockout();
}
