package antumbra.delivery.links;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;

/** How a replica serves the website. */
@ConfigMapping(prefix = "antumbra.website")
public interface WebsiteOptions {

    @Explained(
            value =
                    "`false` stops pages, the sitemap and static files. `robots.txt`, previews, media, stylesheets and scripts stay.",
            otherwise = "as `antumbra.delivery.public-access`")
    Optional<Boolean> enabled();

    @Explained("Anything but `production` disallows everything in `robots.txt`.")
    @WithDefault("production")
    String environment();

    @Explained("The scheme and host of absolute links where no domain gives a host. Its scheme applies to domains too.")
    Optional<URI> baseUrl();

    @Explained("The `Cache-Control` header of pages.")
    @WithDefault("no-cache")
    String cacheControl();

    @Explained(value = "How many pages one part of the sitemap holds; at most 50,000 count.", accepts = "number")
    @WithDefault("50000")
    int sitemapSize();
}
