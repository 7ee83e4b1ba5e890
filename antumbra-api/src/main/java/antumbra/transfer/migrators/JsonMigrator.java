package antumbra.transfer.migrators;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.apiguardian.api.API;

/** Changes a Deploy artifact's raw JSON before it is read. An ordered collection: every one that takes the entity runs. */
@API(status = API.Status.STABLE)
public abstract class JsonMigrator {
    private final Set<String> entities;

    /** @param entities as in the artifacts' UDIs, such as {@code data-type} */
    protected JsonMigrator(String... entities) {
        this.entities = Set.of(entities);
    }

    /** Changes the artifact in place. It must do the same each time, since a document is read more than once. */
    protected abstract void migrate(ObjectNode artifact);

    public final void apply(String entity, ObjectNode artifact) {
        if (entities.contains(entity)) {
            migrate(artifact);
        }
    }
}
