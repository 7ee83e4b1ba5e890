package antumbra.store.media;

import antumbra.files.Area;
import antumbra.files.FileSystem;
import antumbra.files.FileSystems;
import antumbra.media.MediaPathScheme;
import antumbra.media.MediaUrls;
import antumbra.store.settings.StoreTypes;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The replaceable parts of the media library. */
@Singleton
final class MediaServices {
    @Produces
    @Singleton
    @DefaultBean
    @Area(Area.MEDIA)
    FileSystem store(FileSystems configured) {
        return StoreTypes.open(configured, Area.MEDIA);
    }

    @Produces
    @Singleton
    @DefaultBean
    MediaPathScheme paths(MediaSettings settings) {
        return settings.pathScheme() == MediaSettings.PathScheme.UNIQUE
                ? MediaPathScheme.UNIQUE
                : MediaPathScheme.NUMBERED;
    }

    @Produces
    @Singleton
    MediaUrls urls(MediaSettings settings) {
        String prefix = settings.urlPrefix().replaceFirst("/+$", "");
        if (!prefix.matches("(?:https?://[\\w.:-]+(?:/[\\w.~-]+)*|(?:/[\\w.~-]+)+)")) {
            throw new io.quarkus.runtime.configuration.ConfigurationException(
                    "antumbra.media.url-prefix must be a path such as /media, or an address such as https://cdn.example.com/media.");
        }
        return new MediaUrls(prefix);
    }
}
