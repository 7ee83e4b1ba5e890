package antumbra.backoffice.webapp;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;

/** Tells browsers, in every answer, what the backoffice may load and what they may keep. */
@Singleton
final class BrowserHeaders {
    private static final int BEFORE_ROUTES = 500;

    private final Map<String, String> security;

    BrowserHeaders(SiteAddress site) {
        security = Map.of(
                "Content-Security-Policy",
                        String.join(
                                "; ",
                                "default-src 'self'",
                                "script-src 'self'",
                                "style-src 'self' 'unsafe-inline'",
                                "img-src 'self' data: blob:"
                                        + site.origin()
                                                .map(origin -> " " + origin)
                                                .orElse(""),
                                "frame-src " + site.origin().orElse("'none'"),
                                "object-src 'none'",
                                "base-uri 'none'",
                                "form-action 'self'",
                                "frame-ancestors 'none'"),
                "X-Content-Type-Options", "nosniff",
                "X-Frame-Options", "DENY",
                "Referrer-Policy", "same-origin",
                "Cross-Origin-Resource-Policy", "same-origin");
    }

    void register(@Observes Filters filters) {
        filters.register(
                request -> {
                    request.addHeadersEndHandler(unused -> complete(request));
                    request.next();
                },
                BEFORE_ROUTES);
    }

    private void complete(RoutingContext request) {
        MultiMap headers = request.response().headers();
        security.forEach((name, value) -> {
            if (!headers.contains(name)) {
                headers.set(name, value);
            }
        });
        String path = requireNonNullElse(request.request().path(), "");
        if (path.startsWith("/api/")
                || path.startsWith("/auth/")
                || request.response().getStatusCode() >= 400) {
            headers.set("Cache-Control", "no-store");
        } else if (path.startsWith("/assets/")) {
            // Their names change with their content.
            headers.set("Cache-Control", "public, max-age=31536000, immutable");
        } else {
            // A file's date in a jar does not say which release it is from.
            headers.set("Cache-Control", "no-cache").remove("Last-Modified");
        }
    }
}
