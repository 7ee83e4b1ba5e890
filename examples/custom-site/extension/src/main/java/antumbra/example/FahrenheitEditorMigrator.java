package antumbra.example;

import antumbra.transfer.migrators.ReplaceEditorMigrator;

/** The site's old Umbraco had an editor of its own for temperatures. On import it becomes {@link TemperatureEditor}. */
public final class FahrenheitEditorMigrator extends ReplaceEditorMigrator {
    public FahrenheitEditorMigrator() {
        super("OldSite.Fahrenheit", "CustomSite.Temperature");
    }
}
