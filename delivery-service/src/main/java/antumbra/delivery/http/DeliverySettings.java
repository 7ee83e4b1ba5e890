package antumbra.delivery.http;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.Optional;

/** How a replica answers. */
@ConfigMapping(prefix = "antumbra.delivery")
public interface DeliverySettings {

    @Explained("The heap that rendered answers may take. `0` turns the cache off.")
    @WithDefault("64M")
    io.quarkus.runtime.configuration.MemorySize cacheSize();

    @Explained("How long a CDN that purges by surrogate key may keep an answer. Unset, it is told nothing.")
    Optional<Duration> cdnMaxAge();

    @Explained("`false` has the Delivery API answer 401. In Umbraco, `Enabled`.")
    @WithDefault("true")
    boolean enabled();

    @Explained("`false` makes every request need the key. In Umbraco, `PublicAccess`.")
    @WithDefault("true")
    boolean publicAccess();

    @Explained("The `Api-Key` that opens a private API, and preview. In Umbraco, `ApiKey`.")
    Optional<String> apiKey();

    @Explained("`false` switches off the media routes alone. In Umbraco, `Media:Enabled`.")
    @WithName("media.enabled")
    @WithDefault("true")
    boolean mediaEnabled();

    @Explained("`false` makes the media routes alone need the key. In Umbraco, `Media:PublicAccess`.")
    @WithName("media.public-access")
    @WithDefault("true")
    boolean mediaPublicAccess();
}
