package antumbra.delivery.links;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;

/** How a replica serves the website. */
@ConfigMapping(prefix = "antumbra.website")
public interface WebsiteOptions {
    /** Unless set, it is on while the Delivery API is public: pages show the same content. */
    Optional<Boolean> enabled();

    /** Anything but {@code production} keeps all crawlers out in robots.txt. */
    @WithDefault("production")
    String environment();

    /** The scheme and host of absolute links where no domain gives a host. Its scheme applies to domains too. */
    Optional<URI> baseUrl();

    /** That of pages. */
    @WithDefault("no-cache")
    String cacheControl();

    /** How many pages one part of the sitemap holds; at most 50,000 count. */
    @WithDefault("50000")
    int sitemapSize();
}
