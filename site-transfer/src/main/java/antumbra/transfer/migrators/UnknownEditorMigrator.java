package antumbra.transfer.migrators;

import antumbra.editors.RawEditor;
import antumbra.model.Rejection;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apiguardian.api.API;

/** An editor that nothing claims becomes the one that keeps and serves the raw value. Its alias stays in the configuration. */
@API(status = API.Status.INTERNAL)
public final class UnknownEditorMigrator extends ArtifactMigrator<DataType> {
    public UnknownEditorMigrator() {
        super(DataType.class);
    }

    @Override
    protected DataType migrate(DataType type, Migration migration) {
        // A list view holds no value.
        if (migration.editors().knows(type.editor()) || type.editor().equalsIgnoreCase("Umbraco.ListView")) {
            return type;
        }
        migration.warn("the editor " + Rejection.quote(type.editor())
                + " is unknown, so its values are kept and served as they are.");
        return new DataType(
                type.id(),
                type.name(),
                RawEditor.ALIAS,
                type.editorUi(),
                type.folder(),
                type.configuration().<ObjectNode>deepCopy().put("exportedEditor", type.editor()));
    }
}
