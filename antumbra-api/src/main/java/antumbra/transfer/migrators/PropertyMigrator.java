package antumbra.transfer.migrators;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Converts values that were exported with another editor, also inside blocks. An ordered collection: every one that applies runs. */
@API(status = API.Status.STABLE)
public abstract class PropertyMigrator {
    private final String from;
    private final String to;

    protected PropertyMigrator(String from, String to) {
        this.from = from;
        this.to = to;
    }

    /** @param exported null where the export does not say which editor the value is from */
    public boolean applies(@Nullable String exported, DataType target) {
        return target.editor().equalsIgnoreCase(to) && (exported == null || exported.equalsIgnoreCase(from));
    }

    /**
     * The value for the target's editor. One that is not in the old editor's form must come back as it is.
     *
     * @param value often JSON written as text, which {@link Json#unwrap} reads
     */
    public abstract JsonNode migrate(JsonNode value, DataType target, Migration migration);
}
