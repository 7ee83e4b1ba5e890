package antumbra.delivery.media;

import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.delivery.images.ImageCommands;
import antumbra.delivery.images.ImageFormat;
import antumbra.delivery.images.ImageSignatures;
import antumbra.delivery.replica.View;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.ProblemCode;
import antumbra.store.changes.SurrogateKeys;
import antumbra.store.media.MediaSettings;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves media files. A URL is only ever looked up among the library's items, and never becomes a path on disk. */
@Singleton
public final class MediaRoute {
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
            throw new ConfigurationException("antumbra.media.hmac-key must be in Base64.");
        }
        prefixes = Stream.of(URI.create(urls.prefix()).getPath() + "/", MediaUrls.STORED)
                .filter(prefix -> prefix.length() > 1)
                .distinct()
                .toList();
        forAWhile = "public, max-age=" + settings.maxAge().toSeconds();
    }

    public ImageSignatures signatures() {
        return signatures;
    }

    /** Answers the request, unless it is not for a media file. */
    public boolean serve(HttpServerRequest request, Admission.Ticket ticket) {
        String prefix = prefix(request.path());
        return prefix != null && serve(request, ticket.view(), ticket.uri(), prefix);
    }

    private @Nullable String prefix(String rawPath) {
        for (String prefix : prefixes) {
            if (rawPath.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return prefix;
            }
        }
        return null;
    }

    /** Whether this route answers a path, given both as it was sent and decoded. A site can have a page called Media. */
    public boolean claims(View view, String rawPath, String path) {
        String prefix = prefix(rawPath);
        return prefix != null
                && (path.indexOf('.', prefix.length()) >= 0
                        || view.state().mediaFile(path.substring(prefix.length())) != null);
    }

    private boolean serve(HttpServerRequest request, View view, String uri, String prefix) {
        Map<String, String> query = new LinkedHashMap<>();
        String path;
        try {
            QueryStringDecoder decoded = new QueryStringDecoder(uri);
            path = decoded.path().substring(prefix.length());
            decoded.parameters()
                    .forEach((name, values) -> query.put(name.toLowerCase(Locale.ROOT), values.get(values.size() - 1)));
        } catch (IllegalArgumentException malformed) {
            admission.refuse(
                    request,
                    Answer.problem(ProblemCode.INVALID, "URL: a % must be followed by two hexadecimal digits."));
            return true;
        }

        Media item = view.state().mediaWithFile(path);
        MediaFile file = item == null ? null : item.file();
        if (!claims(view, request.path(), prefix + path)) {
            return false;
        }
        if (item == null || file == null || file.key() == null) {
            admission.refuse(
                    request,
                    Answer.problem(ProblemCode.NOT_FOUND, "There is no such media file.")
                            .with("Cache-Control", "no-store")
                            .with(Answer.SURROGATE_KEY, SurrogateKeys.ALL + " " + SurrogateKeys.MEDIA)
                            .with("Antumbra-Position", Long.toString(view.position())));
        } else {
            serve(request, view, item.id(), file, query);
        }
        return true;
    }

    private void serve(HttpServerRequest request, View view, UUID id, MediaFile file, Map<String, String> query) {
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
            admission.refuse(
                    request,
                    Answer.problem(
                            ProblemCode.UNSIGNED_IMAGE_URL,
                            "hmac: this site only resizes images whose URL is signed."));
            return;
        }

        Map<String, String> headers = new HashMap<>(file.headers());
        headers.put("ETag", "\"" + (resizes ? LocalMedia.key(file, commands) : file.sha256()) + "\"");
        headers.put("Cache-Control", cacheControl(file, query));
        headers.put("Antumbra-Position", Long.toString(view.position()));
        headers.put(Answer.SURROGATE_KEY, surrogateKeys(view, id));
        if (resizes) {
            headers.put("Content-Type", commands.formatFor(file.contentType()).contentType());
            headers.remove("Content-Disposition");
        }
        Download download = new Download(request, admission, media, headers);
        if (download.confirmKnown()) {
            return;
        }
        if (resizes) {
            download.sendResized(file, commands);
        } else {
            download.sendOriginal(file);
        }
    }

    /** Its folders' too: trashing one changes only the folder. */
    private static String surrogateKeys(View view, UUID id) {
        StringJoiner keys = new StringJoiner(" ").add(SurrogateKeys.ALL);
        view.state().mediaLineage(id).forEach(step -> keys.add(SurrogateKeys.item(step.id())));
        return keys.toString();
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
