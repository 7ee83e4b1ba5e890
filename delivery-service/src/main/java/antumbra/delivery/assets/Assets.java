package antumbra.delivery.assets;

import antumbra.content.SiteFile;
import antumbra.delivery.http.Answer;
import antumbra.delivery.site.SiteView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text files as they are served. */
public final class Assets {
    private static final Map<String, String> TYPES = Map.of(
            "css",
            "text/css",
            "js",
            "text/javascript",
            "mjs",
            "text/javascript",
            "json",
            "application/json",
            "map",
            "application/json",
            "webmanifest",
            "application/manifest+json",
            "svg",
            "image/svg+xml",
            "xml",
            "application/xml");

    private Assets() {}

    public static Answer answer(String path, String text) {
        return Answer.text(
                200,
                TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "text/plain"),
                text);
    }

    /** The static file at a path from the root: the one in the host's own folder, else the one for all hosts. */
    public static @Nullable Answer staticFile(SiteView site, String host, String path) {
        // No stored name begins with a dot.
        String stored = path.replaceFirst("^/\\.well-known/", "/well-known/");
        for (String place : List.of(host.replaceFirst(":\\d+$", "") + stored, stored.replaceFirst("^/", ""))) {
            SiteFile file = site.file(SiteFile.Kind.STATIC, place);
            if (file != null) {
                return answer(path, file.text());
            }
        }
        return null;
    }
}
