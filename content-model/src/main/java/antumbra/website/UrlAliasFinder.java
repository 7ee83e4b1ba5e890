package antumbra.website;

import antumbra.site.Page;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Finds a page by one of the paths that its {@code umbracoUrlAlias} lists. */
@API(status = API.Status.STABLE)
public final class UrlAliasFinder implements ContentFinder {
    @Override
    public @Nullable Found find(PageRequest request) {
        Page page = request.pageWithAlias();
        return page == null ? null : UrlFinder.following(page, request.site());
    }
}
