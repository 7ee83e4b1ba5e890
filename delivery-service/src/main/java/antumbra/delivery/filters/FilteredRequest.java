package antumbra.delivery.filters;

import antumbra.crawlers.CrawlerPolicy;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.replica.View;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.OutsideInputs;
import antumbra.delivery.site.Reader;
import antumbra.delivery.site.SiteView;
import antumbra.files.Area;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.replication.ItemKind;
import antumbra.website.IncomingRequest;
import io.vertx.core.http.HttpServerRequest;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request on its way through the filters. It reads only the heap. */
record FilteredRequest(HttpServerRequest request, View view, Area area, String path) implements IncomingRequest {
    private static final Reader PUBLIC = new Reader(false, null, type -> true, null);

    @Override
    public String host() {
        return SiteRequest.host(request);
    }

    @Override
    public String method() {
        return request.method().name();
    }

    @Override
    public @Nullable String query() {
        return request.query();
    }

    @Override
    public @Nullable String header(String name) {
        return request.getHeader(name);
    }

    @Override
    public void addResponseHeader(String name, String value) {
        request.response().headers().add(name, value);
    }

    @Override
    public CrawlerPolicy crawlerPolicy() {
        if (view.state().digest(ItemKind.CRAWLER_POLICY) == 0) {
            return CrawlerPolicy.DEFAULT;
        }
        SiteView site = new SiteView(view, PUBLIC, new OutsideInputs(request::getHeader));
        return site.settings().crawlerPolicy(site.settings().anySiteHasItsOwnPolicy() ? document(site) : null);
    }

    /** The page, where the path leads to one, so that no other spelling of its address has a milder policy. */
    private @Nullable UUID document(SiteView site) {
        Addresses addresses = new Addresses(site, host(), area == Area.SITE ? culture(site) : null, null);
        Page page = area == Area.SITE ? addresses.find(path) : null;
        page = page == null && area == Area.SITE ? addresses.findAliased(path) : page;
        Addresses.Attempt top = addresses.siteOf(area == Area.SITE ? path : "/");
        return page != null ? page.id() : top == null ? null : top.base();
    }

    private @Nullable String culture(SiteView site) {
        try {
            return new SiteRequest(request.uri(), "", null, null, null, false, false, false).askedCulture(site);
        } catch (Rejection malformed) {
            return null;
        }
    }
}
