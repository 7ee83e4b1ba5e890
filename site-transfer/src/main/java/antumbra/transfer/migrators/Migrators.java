package antumbra.transfer.migrators;

import java.util.List;
import org.apiguardian.api.API;

/** The three collections of migrators. */
@API(status = API.Status.INTERNAL)
public record Migrators(
        Iterable<JsonMigrator> json, Iterable<ArtifactMigrator<?>> artifacts, Iterable<PropertyMigrator> properties) {
    public static final Migrators BUILT_IN = new Migrators(
            List.of(new EarlyDeployMigrator()),
            List.of(
                    new NestedContentDataTypeMigrator(),
                    new MediaPickerDataTypeMigrator(),
                    new GridDataTypeMigrator(),
                    new TinyMceDataTypeMigrator(),
                    new UnknownEditorMigrator()),
            List.of(
                    new NestedContentMigrator(),
                    new MediaPickerMigrator(),
                    new GridMigrator(),
                    new BlockFormMigrator(),
                    new LocalLinkMigrator()));

    public <T> T migrate(T item, Migration migration) {
        T migrated = item;
        for (ArtifactMigrator<?> migrator : artifacts) {
            migrated = migrator.apply(migrated, migration);
        }
        return migrated;
    }
}
