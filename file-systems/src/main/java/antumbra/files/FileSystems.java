package antumbra.files;

import antumbra.composition.Composed;
import jakarta.inject.Singleton;
import java.util.List;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.Config;

/** Opens the stores that the configuration describes. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class FileSystems {
    private static final List<String> AREAS = List.of(
            Area.MEDIA, Area.TEMPLATES, Area.PARTIALS, Area.STYLESHEETS, Area.SCRIPTS, Area.STATIC, Area.ARCHIVES);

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

    /** @throws IllegalArgumentException if snapshots are kept within any other area's store, or it within theirs */
    public void requirePrivateSnapshots() {
        AREAS.forEach(this::requireApartFromSnapshots);
    }

    private void requireApartFromSnapshots(String name) {
        if (!name.equals(Area.SNAPSHOTS) && Places.overlap(settings(name), settings(Area.SNAPSHOTS))) {
            throw new IllegalArgumentException("antumbra.files.snapshots and antumbra.files." + name
                    + " overlap. Snapshots hold drafts: give them a root, bucket or prefix of their own.");
        }
    }

    /** The caller closes it. */
    public FileSystem open(String name) {
        FileSystemSettings settings = settings(name);
        requireApartFromSnapshots(name);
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
