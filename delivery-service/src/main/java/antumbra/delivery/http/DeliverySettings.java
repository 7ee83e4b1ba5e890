package antumbra.delivery.http;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How a replica answers. */
@ConfigMapping(prefix = "antumbra.delivery")
public interface DeliverySettings {
    /** The heap that rendered responses may take; 0 turns the cache off. */
    @WithDefault("64M")
    io.quarkus.runtime.configuration.MemorySize cacheSize();
}
