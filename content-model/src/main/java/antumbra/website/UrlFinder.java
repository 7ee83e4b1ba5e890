package antumbra.website;

import static java.util.Objects.requireNonNullElse;

import antumbra.site.Page;
import antumbra.site.Site;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Finds a page by its domain and URL. Umbraco's two redirect properties apply. */
@API(status = API.Status.STABLE)
public final class UrlFinder implements ContentFinder {
    @Override
    public @Nullable Found find(PageRequest request) {
        Page page = request.pageAtPath();
        return page == null ? null : following(page, request.site());
    }

    static Found following(Page page, Site site) {
        Page target = picked(page, "umbracoRedirect", site);
        return target != null
                ? new Found.Redirect(target, false)
                : Found.page(requireNonNullElse(picked(page, "umbracoInternalRedirectId", site), page));
    }

    private static @Nullable Page picked(Page page, String alias, Site site) {
        UUID id = site.picked(page, alias);
        return id == null || id.equals(page.id())
                ? null
                : site.in(page.culture()).find(id.toString());
    }
}
