package antumbra.delivery.links;

import antumbra.delivery.http.DeliverySettings;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.SiteView;
import antumbra.json.DeliveryFormat;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Makes the links of one request. */
@Singleton
public final class LinksFactory {
    private final @Nullable URI base;
    private final boolean trailingSlash;
    private final boolean websiteOn;

    LinksFactory(WebsiteOptions options, DeliverySettings delivery, DeliveryFormat format) {
        base = options.baseUrl().orElse(null);
        trailingSlash = format.trailingSlash();
        websiteOn = options.enabled().orElse(delivery.publicAccess());
    }

    public boolean isWebsiteOn() {
        return websiteOn;
    }

    void check(@Observes StartupEvent start) {
        if (base != null && !base.toString().matches("https?://[^/?#@]+/?")) {
            throw new ConfigurationException(
                    "antumbra.website.base-url must be a scheme and a host alone, such as https://example.com.");
        }
    }

    public Links of(SiteRequest request, SiteView site) {
        return new Links(site.published(), new Origin(request, base), trailingSlash);
    }
}
