package antumbra.delivery.website;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import antumbra.delivery.assets.Assets;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.SiteRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** The built-in theme's files. */
final class Theme {
    static final String STYLESHEET = "/_antumbra/theme.css";
    private static final String CSS = read("theme.css");
    private static final String VERSION =
            UUID.nameUUIDFromBytes(CSS.getBytes(UTF_8)).toString().substring(0, 8);
    private static final String ICON = read("favicon.svg");
    private static final String FAILURE = read("failure.html");

    /** Each by its own name, which a site's file can take over, and beneath "theme/", where it stays. */
    static final Map<String, String> TEMPLATES = Stream.of(
                    "layout",
                    "default",
                    "search",
                    "not-found",
                    "block",
                    "grid",
                    "fields",
                    "cards",
                    "pager",
                    "results",
                    "picture",
                    "feed",
                    "blocks/feedBlock")
            .flatMap(name -> Stream.of(name, "theme/" + name).map(key -> Map.entry(key, read(name + ".html"))))
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, entry -> entry.getValue().replace(STYLESHEET, STYLESHEET + "?v=" + VERSION)));

    private Theme() {}

    static @Nullable Answer file(SiteRequest request) {
        return switch (request.path()) {
            case STYLESHEET ->
                Assets.answer(STYLESHEET, CSS)
                        .with(
                                "Cache-Control",
                                VERSION.equals(request.parameters().first("v"))
                                        ? "public, max-age=31536000, immutable"
                                        : "no-cache");
            case "/favicon.svg", "/favicon.ico" -> Assets.answer("favicon.svg", ICON);
            default -> null;
        };
    }

    /** It uses no template, since those are what failed. */
    static String failure(@Nullable String reason) {
        return FAILURE.replace("REASON", reason == null ? "Please try again in a moment." : Entities.escape(reason));
    }

    private static String read(String name) {
        try (InputStream file = requireNonNull(Theme.class.getResourceAsStream("/theme/" + name))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
