package antumbra.backoffice.webapp;

import static java.util.Objects.requireNonNullElse;

import antumbra.settings.Explained;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Where a browser reaches the website: the only other origin that the web app shows anything from. */
@Singleton
public final class SiteAddress {
    private final @Nullable URI address;

    SiteAddress(
            @Explained("Where an editor's browser reaches the site, for previews and images.")
                    @ConfigProperty(name = "antumbra.backoffice.site-url")
                    Optional<URI> configured) {
        address = configured.orElse(null);
        if (address != null
                && (address.getHost() == null
                        || address.getUserInfo() != null
                        || !requireNonNullElse(address.getScheme(), "").matches("https?"))) {
            throw new ConfigurationException("antumbra.backoffice.site-url must look like https://www.example.com.");
        }
    }

    /** Without a slash at its end. */
    public @Nullable String url() {
        return address == null ? null : address.toString().replaceFirst("/+$", "");
    }

    Optional<String> origin() {
        return Optional.ofNullable(address).map(site -> site.getScheme() + "://" + site.getRawAuthority());
    }
}
