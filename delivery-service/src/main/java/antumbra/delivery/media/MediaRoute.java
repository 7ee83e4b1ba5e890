package antumbra.delivery.media;

import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.delivery.images.ImageCommands;
import antumbra.delivery.images.ImageFormat;
import antumbra.delivery.images.ImageSignatures;
import antumbra.delivery.replica.View;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.store.media.MediaSettings;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Serves media files. A URL is only ever looked up among the library's items, and never becomes a path on disk. */
@Singleton
final class MediaRoute {
    private static final String FOR_EVER = "public, max-age=31536000, immutable";

    private final Admission admission;
    private final LocalMedia media;
    private final ImageSignatures signatures;
    private final List<String> prefixes;
    private final String forAWhile;

    MediaRoute(Admission admission, LocalMedia media, MediaSettings settings, MediaUrls urls) {
        this.admission = admission;
        this.media = media;
        try {
            signatures = new ImageSignatures(settings.hmacKey().orElse(null));
        } catch (IllegalArgumentException malformed) {
            throw new io.quarkus.runtime.configuration.ConfigurationException(
                    "antumbra.media.hmac-key must be in Base64.");
        }
        prefixes = Stream.of(URI.create(urls.prefix()).getPath() + "/", MediaUrls.STORED)
                .filter(prefix -> prefix.length() > 1)
                .distinct()
                .toList();
        forAWhile = "public, max-age=" + settings.maxAge().toSeconds();
    }

    void route(@Observes Router router) {
        router.route().order(-1).handler(this::accept);
    }

    private void accept(io.vertx.ext.web.RoutingContext context) {
        HttpServerRequest request = context.request();
        for (String prefix : prefixes) {
            if (request.path().regionMatches(true, 0, prefix, 0, prefix.length())) {
                request.resume();
                admission.admit(request, (view, uri) -> serve(context, view, uri, prefix));
                return;
            }
        }
        context.next();
    }

    private void serve(io.vertx.ext.web.RoutingContext context, View view, String uri, String prefix) {
        HttpServerRequest request = context.request();
        Map<String, String> query = new LinkedHashMap<>();
        String path;
        try {
            io.netty.handler.codec.http.QueryStringDecoder decoded =
                    new io.netty.handler.codec.http.QueryStringDecoder(uri);
            path = decoded.path().substring(prefix.length());
            decoded.parameters()
                    .forEach((name, values) -> query.put(name.toLowerCase(Locale.ROOT), values.get(values.size() - 1)));
        } catch (IllegalArgumentException malformed) {
            admission.refuse(request, Answer.problem(400, "URL: a % must be followed by two hexadecimal digits."));
            return;
        }

        MediaFile file = view.state().mediaFile(path);
        if (file == null && !path.contains(".")) {
            // A site can have a page called Media.
            context.next();
        } else if (file == null || file.key() == null) {
            admission.refuse(
                    request,
                    Answer.problem(404, "There is no such media file.")
                            .with("Cache-Control", "no-store")
                            .with("Antumbra-Position", Long.toString(view.position())));
        } else {
            serve(request, view, file, query);
        }
    }

    private void serve(HttpServerRequest request, View view, MediaFile file, Map<String, String> query) {
        ImageCommands commands = ImageCommands.of(query);
        MediaFile.Picture picture = file.picture();
        // Resizing keeps only an animation's first frame, so that is done only when a still format is asked for.
        boolean resizes = picture != null
                && commands.changes(file.contentType())
                && (!picture.animated()
                        || (file.contentType().equals("image/gif")
                                && Set.of(ImageFormat.JPEG, ImageFormat.PNG)
                                        .contains(commands.formatFor(file.contentType()))));
        if (resizes && !signatures.accepts(request.path(), query)) {
            admission.refuse(request, Answer.problem(400, "hmac: this site only resizes images whose URL is signed."));
            return;
        }

        Map<String, String> headers = new HashMap<>(file.headers());
        headers.put("ETag", "\"" + (resizes ? LocalMedia.key(file, commands) : file.sha256()) + "\"");
        headers.put("Cache-Control", cacheControl(file, query));
        headers.put("Antumbra-Position", Long.toString(view.position()));
        if (resizes) {
            headers.put("Content-Type", commands.formatFor(file.contentType()).contentType());
            headers.remove("Content-Disposition");
        }
        Download download = new Download(request, admission, media, headers);
        if (download.confirmKnown()) {
            return;
        }
        if (resizes) {
            download.send(media.resized(file, commands));
        } else {
            download.sendOriginal(file);
        }
    }

    /** A replica that is behind must not pin the old bytes to the next version's URL. */
    private String cacheControl(MediaFile file, Map<String, String> query) {
        String version = query.getOrDefault("v", query.getOrDefault("rnd", ""));
        boolean another = version.length() == file.version().length()
                && version.matches("\\p{XDigit}+")
                && !version.equals(file.version());
        return version.isEmpty() ? forAWhile : another ? "no-cache" : FOR_EVER;
    }
}
