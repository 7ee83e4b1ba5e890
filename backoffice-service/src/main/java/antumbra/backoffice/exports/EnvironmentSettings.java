package antumbra.backoffice.exports;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithParentName;
import java.net.URI;
import java.util.Map;

/** The other backoffices that content can be transferred to, by name. */
@ConfigMapping(prefix = "antumbra.environments")
interface EnvironmentSettings {
    @WithParentName
    Map<String, Environment> byName();

    /** One backoffice's address, and an API token of its. */
    interface Environment {

        @Explained("Another backoffice that content can be transferred to.")
        URI url();

        @Explained("An API token of that backoffice.")
        String token();
    }
}
