package antumbra.files;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Registers the built-in kinds of store. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class FileSystemsComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.ordered(FileSystemProvider.class).append(BuiltInFileSystems.class);
    }
}
