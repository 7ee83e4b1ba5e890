package antumbra.backoffice.webapp;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Leads those who type Umbraco's address to the web app. */
@Singleton
final class UmbracoRedirect {
    void register(@Observes Router router) {
        router.routeWithRegex("(?i)/umbraco(/.*)?")
                .handler(request -> request.response()
                        .setStatusCode(302)
                        .putHeader("Location", "/")
                        .end());
    }
}
