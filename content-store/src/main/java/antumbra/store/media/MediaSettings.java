package antumbra.store.media;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;
import org.apiguardian.api.API;

/** The media library's settings. Every node should have the same. */
@ConfigMapping(prefix = "antumbra.media")
@API(status = API.Status.INTERNAL)
public interface MediaSettings {
    /** The built-in {@link antumbra.media.MediaPathScheme}s. */
    enum PathScheme {
        UNIQUE,
        NUMBERED
    }

    @Explained("A path, or a CDN's address. Replicas always answer at `/media` too.")
    @WithDefault("/media")
    String urlPrefix();

    @Explained(
            value = "`numbered` gives Umbraco 7's `/media/1001/quay.jpg`. A `MediaPathScheme` bean replaces either.",
            accepts = "unique|numbered")
    @WithDefault("unique")
    PathScheme pathScheme();

    @Explained("Larger uploads get 413. S3 takes at most 5 GB.")
    @WithDefault("2G")
    io.quarkus.runtime.configuration.MemorySize maxUpload();

    @Explained(
            value = "The largest image. It is checked on the header, at upload and before decoding.",
            accepts = "number")
    @WithDefault("100")
    int maxMegapixels();

    @Explained("How long a replaced file, or one whose upload broke off, stays in the store.")
    @WithDefault("1d")
    Duration keepLooseFiles();

    @Explained(
            "The disk that a replica may use for copies and resized images. It also keeps to half of the free space.")
    @WithDefault("1G")
    io.quarkus.runtime.configuration.MemorySize cacheSize();

    @Explained("How long browsers may keep a file whose URL has no version.")
    @WithDefault("1m")
    Duration maxAge();

    @Explained("Umbraco's `HMACSecretKey`, in Base64. With one, only signed image URLs are resized.")
    Optional<String> hmacKey();
}
