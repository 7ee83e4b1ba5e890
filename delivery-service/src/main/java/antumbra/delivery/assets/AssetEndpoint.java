package antumbra.delivery.assets;

import antumbra.content.SiteFile;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.Question;
import antumbra.delivery.site.SiteView;
import antumbra.model.Rejection;
import io.vertx.core.buffer.Buffer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.security.Guard;
import java.util.Locale;
import java.util.Map;

/** Serves stylesheets and scripts from the folders in which Umbraco keeps them. */
record AssetEndpoint(String prefix, SiteFile.Kind kind) implements Endpoint {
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
            "application/json");

    @Override
    public Guard guard() {
        return Guard.NONE;
    }

    @Override
    public Answer answer(Question question, SiteView site) {
        String path = question.path().substring(prefix.length()).replaceFirst("^/", "");
        SiteFile file = site.file(kind, path);
        if (file == null) {
            throw Rejection.notFound("file", path);
        }
        String type =
                TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "text/plain");
        return new Answer(
                200,
                type + "; charset=utf-8",
                Map.of("X-Content-Type-Options", "nosniff", "Cache-Control", "no-cache"),
                Buffer.buffer(file.text()));
    }

    @Singleton
    static final class Producer {
        @Produces
        @Singleton
        Endpoint stylesheets() {
            return new AssetEndpoint("/css", SiteFile.Kind.STYLESHEETS);
        }

        @Produces
        @Singleton
        Endpoint scripts() {
            return new AssetEndpoint("/scripts", SiteFile.Kind.SCRIPTS);
        }
    }
}
