package antumbra.transfer.migrators;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Moves what Deploy 2 writes to where later versions have it. */
@API(status = API.Status.INTERNAL)
public final class EarlyDeployMigrator extends JsonMigrator {
    public EarlyDeployMigrator() {
        super("data-type", "document-type", "media-type");
    }

    @Override
    protected void migrate(ObjectNode artifact) {
        if (artifact.path("PreValues").isObject() && !artifact.has("Configuration")) {
            ObjectNode configuration = artifact.putObject("Configuration");
            artifact.remove("PreValues")
                    .properties()
                    .forEach(setting -> configuration.set(setting.getKey(), Json.unwrap(setting.getValue())));
        }
        if (!artifact.has("Permissions")
                && (artifact.has("AllowedAtRoot") || artifact.has("AllowedChildContentTypes"))) {
            ObjectNode permissions = artifact.putObject("Permissions");
            Stream.of("AllowedAtRoot", "AllowedChildContentTypes")
                    .forEach(member -> permissions.set(member, artifact.remove(member)));
        }
    }
}
