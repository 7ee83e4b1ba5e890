package antumbra.backoffice.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How long a sign-in lasts, and how often one may fail. */
@ConfigMapping(prefix = "antumbra.sign-in")
public interface SignInSettings {
    @WithDefault("8h")
    Duration idleTime();

    @WithDefault("7d")
    Duration lifetime();

    /** For one login from one address. */
    @WithDefault("5")
    int attempts();

    /** How long a failed attempt counts. */
    @WithDefault("5m")
    Duration lockout();
}
