package antumbra.transfer.migrators;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Switches the built-in migrators on. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class MigratorsComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        Migrators.BUILT_IN
                .json()
                .forEach(migrator -> composition.ordered(JsonMigrator.class).append(migrator.getClass()));
        Migrators.BUILT_IN
                .artifacts()
                .forEach(migrator -> composition.ordered(ArtifactMigrator.class).append(migrator.getClass()));
        Migrators.BUILT_IN
                .properties()
                .forEach(migrator -> composition.ordered(PropertyMigrator.class).append(migrator.getClass()));
    }
}
