package antumbra.files;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import jakarta.inject.Singleton;

/** Registers the built-in kinds of store. */
@BuiltIn
@Singleton
public final class FileSystemsComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.ordered(FileSystemProvider.class).append(BuiltInFileSystems.class);
    }
}
