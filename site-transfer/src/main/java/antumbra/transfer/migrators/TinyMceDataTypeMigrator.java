package antumbra.transfer.migrators;

import org.apiguardian.api.API;

/** TinyMCE becomes the rich text editor, which reads its values as they are. */
@API(status = API.Status.INTERNAL)
public final class TinyMceDataTypeMigrator extends ReplaceEditorMigrator {
    public TinyMceDataTypeMigrator() {
        super("Umbraco.TinyMCE", "Umbraco.RichText");
    }
}
