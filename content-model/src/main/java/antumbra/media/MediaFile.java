package antumbra.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A media item's file. What a key holds never changes, so a replica at any position serves bytes that match its view.
 *
 * @param path its address beneath the media prefix, such as {@code dozdrg2f/quay.jpg}. It stays when the file is replaced
 * @param key where the store holds it; null if an import did not bring it
 * @param contentType as found from the content
 * @param picture null unless it is an image that can be resized
 */
@API(status = API.Status.STABLE)
public record MediaFile(
        String path,
        @Nullable String key,
        String contentType,
        long bytes,
        String sha256,
        @Nullable Picture picture) {
    private static final int VERSION_LENGTH = 20;

    /**
     * An image's size as it is shown, after its orientation is applied.
     *
     * @param orientation as in EXIF, 1 to 8
     */
    public record Picture(int width, int height, int orientation, boolean animated) {
        public long pixels() {
            return (long) width * height;
        }
    }

    /** An address with nothing behind it. */
    public static MediaFile missing(String path) {
        return new MediaFile(path, null, "application/octet-stream", 0, "", null);
    }

    /** Addresses ignore letter case, and how an accent is composed. */
    public static String lookupForm(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** In lower case, without the dot. */
    public String extension() {
        int dot = fileName().lastIndexOf('.');
        return dot < 0 ? "" : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Changes with the bytes. As {@code ?v=} it makes a URL safe to cache for ever. */
    public String version() {
        return sha256.substring(0, Math.min(VERSION_LENGTH, sha256.length()));
    }

    public MediaFile at(String newPath, @Nullable String newKey) {
        return new MediaFile(newPath, newKey, contentType, bytes, sha256, picture);
    }

    /** Whether a browser may show it rather than save it. Of these only SVG can hold script, which a sandbox stops. */
    public boolean isInline() {
        return contentType.matches(
                "(?:image|video|audio|font)/[^+]*|image/svg\\+xml|application/pdf|text/(?:plain|vtt)");
    }

    /** The headers under which any file is safe to serve from the site's or the backoffice's own origin. */
    public Map<String, String> headers() {
        Map<String, String> headers = new TreeMap<>();
        // A type that a page could load as a script or a stylesheet is never named.
        headers.put(
                "Content-Type",
                contentType.matches(".*(?:script|css|html).*") ? "application/octet-stream" : contentType);
        headers.put("X-Content-Type-Options", "nosniff");
        headers.put(
                "Content-Disposition",
                (isInline() ? "inline" : "attachment") + "; filename*=UTF-8''"
                        + URLEncoder.encode(fileName(), UTF_8)
                                .replace("+", "%20")
                                .replace("*", "%2A"));
        // Browsers' own viewers do not run in a sandbox.
        if (!contentType.matches("application/pdf|(?:video|audio)/[^+]*")) {
            headers.put(
                    "Content-Security-Policy",
                    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; font-src data:");
        }
        return headers;
    }
}
