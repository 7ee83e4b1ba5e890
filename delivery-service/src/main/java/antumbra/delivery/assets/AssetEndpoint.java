package antumbra.delivery.assets;

import antumbra.content.SiteFile;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.SiteView;
import antumbra.model.Rejection;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Serves stylesheets and scripts from the folders in which Umbraco keeps them. */
record AssetEndpoint(String prefix, SiteFile.Kind kind) implements Endpoint {
    @Override
    public Guard guard() {
        return Guard.NONE;
    }

    /** A site can have a page called Scripts. */
    @Override
    public boolean claims(String path) {
        return Endpoint.isBeneath(path, prefix) && path.contains(".");
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        String path = request.path().substring(prefix.length()).replaceFirst("^/", "");
        SiteFile file = site.file(kind, path);
        if (file == null) {
            throw Rejection.notFound("file", path);
        }
        return Assets.answer(path, file.text());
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
