package antumbra.store.media;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The media library's settings. Every node should have the same. */
@ConfigMapping(prefix = "antumbra.media")
public interface MediaSettings {
    /** The built-in {@link antumbra.media.MediaPathScheme}s. */
    enum PathScheme {
        UNIQUE,
        NUMBERED
    }

    @WithDefault("/media")
    String urlPrefix();

    @WithDefault("unique")
    PathScheme pathScheme();

    @WithDefault("2G")
    io.quarkus.runtime.configuration.MemorySize maxUpload();

    @WithDefault("100")
    int maxMegapixels();

    /** How long a file without an item stays: one whose upload broke off, or one that was replaced. */
    @WithDefault("1d")
    Duration keepLooseFiles();

    /** The disk that a replica may use for copies of files and for resized images. */
    @WithDefault("1G")
    io.quarkus.runtime.configuration.MemorySize cacheSize();

    /** How long browsers may keep a file whose URL has no version. */
    @WithDefault("1m")
    Duration maxAge();

    /** In Base64. With one, only signed image URLs are resized. */
    Optional<String> hmacKey();
}
