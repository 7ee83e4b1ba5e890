package antumbra.delivery.http;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.Optional;

/** How a replica answers. */
@ConfigMapping(prefix = "antumbra.delivery")
public interface DeliverySettings {
    /** The heap that rendered responses may take; 0 turns the cache off. */
    @WithDefault("64M")
    io.quarkus.runtime.configuration.MemorySize cacheSize();

    /** How long a CDN that purges by surrogate key may keep a rendered answer. Unset, it is told nothing. */
    Optional<Duration> cdnMaxAge();

    @WithDefault("true")
    boolean enabled();

    /** False makes every request need the key. */
    @WithDefault("true")
    boolean publicAccess();

    Optional<String> apiKey();

    @WithName("media.enabled")
    @WithDefault("true")
    boolean mediaEnabled();

    @WithName("media.public-access")
    @WithDefault("true")
    boolean mediaPublicAccess();

    
}
