package antumbra.files;

import antumbra.composition.Composed;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

/** Opens the stores that the configuration describes. */
@Singleton
public final class FileSystems {
    private final Composed<FileSystemProvider> providers;
    private final Config config;

    FileSystems(Composed<FileSystemProvider> providers, Config config) {
        this.providers = providers;
        this.config = config;
    }

    public FileSystemSettings settings(String name) {
        return new FileSystemSettings(
                name, key -> config.getOptionalValue("antumbra.files." + name + "." + key, String.class));
    }

    /** The caller closes it. */
    public FileSystem open(String name) {
        FileSystemSettings settings = settings(name);
        for (FileSystemProvider provider : providers) {
            FileSystem opened = provider.open(settings);
            if (opened != null) {
                return opened;
            }
        }
        throw new IllegalArgumentException(
                settings.key("type") + " must be database, disk, s3, azure or a type that an extension provides, not '"
                        + settings.type() + "'.");
    }
}
