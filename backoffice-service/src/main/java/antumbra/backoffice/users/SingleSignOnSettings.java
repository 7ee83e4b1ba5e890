package antumbra.backoffice.users;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The OpenID Connect provider that users may sign in through. */
@ConfigMapping(prefix = "antumbra.sso")
interface SingleSignOnSettings {
    /** The issuer's address. Without it, single sign-on is off. */
    Optional<String> url();

    @WithDefault("antumbra")
    String clientId();

    Optional<String> clientSecret();

    /** The claim of the ID token that holds a user's login. */
    @WithDefault("email")
    String claim();
}
