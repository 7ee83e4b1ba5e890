package antumbra.store.sites;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.website.ContentFinder;
import antumbra.website.NotFoundFinder;
import antumbra.website.RedirectFinder;
import antumbra.website.RequestFilter;
import antumbra.website.SearchFinder;
import antumbra.website.UrlAliasFinder;
import antumbra.website.UrlFinder;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Registers the built-in request filters and content finders. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class WebsiteComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition.ordered(RequestFilter.class).append(CrawlerFilter.class);
        composition
                .ordered(ContentFinder.class)
                .append(UrlFinder.class)
                .append(UrlAliasFinder.class)
                .append(RedirectFinder.class)
                .append(SearchFinder.class)
                .append(NotFoundFinder.class);
    }
}
