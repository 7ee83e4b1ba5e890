package antumbra.transfer.migrators;

import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import org.apiguardian.api.API;

/** Gives the data types of one editor another. A {@link PropertyMigrator} then converts their values. */
@API(status = API.Status.STABLE)
public abstract class ReplaceEditorMigrator extends ArtifactMigrator<DataType> {
    private final String from;
    private final String to;

    protected ReplaceEditorMigrator(String from, String to) {
        super(DataType.class);
        this.from = from;
        this.to = to;
    }

    /** The new editor's configuration; by default the old one. */
    protected JsonNode configuration(DataType old, Migration migration) {
        return old.configuration();
    }

    @Override
    protected final DataType migrate(DataType type, Migration migration) {
        return type.editor().equalsIgnoreCase(from)
                ? new DataType(type.id(), type.name(), to, null, type.folder(), configuration(type, migration))
                : type;
    }
}
