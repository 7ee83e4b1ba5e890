package antumbra.delivery.api;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.SiteView;
import antumbra.model.Json;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;

/** Describes a replica's routes. They are served from raw bytes, so there are no annotations to derive this from. */
@Singleton
final class OpenApiEndpoint implements Endpoint {
    @Override
    public String prefix() {
        return "/q/openapi";
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) throws IOException {
        try (InputStream document =
                requireNonNull(OpenApiEndpoint.class.getResourceAsStream("/delivery-openapi.json"))) {
            return Answer.json(Json.MAPPER.readTree(document));
        }
    }

    @Override
    public Guard guard() {
        return Guard.NONE;
    }
}
