package antumbra.backoffice.users;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The OpenID Connect provider that users may sign in through. */
@ConfigMapping(prefix = "antumbra.sso")
interface SingleSignOnSettings {

    @Explained(value = "The OpenID Connect issuer. Setting it turns single sign-on on.", accepts = "url")
    Optional<String> url();

    @Explained("As registered with the provider.")
    @WithDefault("antumbra")
    String clientId();

    @Explained("As registered with the provider.")
    Optional<String> clientSecret();

    @Explained(
            "The ID token's claim that holds the login. `email` counts only with `email_verified`; choose another only if users cannot set it themselves.")
    @WithDefault("email")
    String claim();
}
