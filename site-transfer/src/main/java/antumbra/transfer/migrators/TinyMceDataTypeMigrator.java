package antumbra.transfer.migrators;

/** TinyMCE becomes the rich text editor, which reads its values as they are. */
public final class TinyMceDataTypeMigrator extends ReplaceEditorMigrator {
    public TinyMceDataTypeMigrator() {
        super("Umbraco.TinyMCE", "Umbraco.RichText");
    }
}
