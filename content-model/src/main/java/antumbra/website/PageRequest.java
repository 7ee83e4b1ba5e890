package antumbra.website;

import antumbra.site.Page;
import antumbra.site.Site;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request for a page, as a {@link ContentFinder} sees it. It gives out only pages that the public may see. */
@API(status = API.Status.STABLE)
public interface PageRequest {
    /** Decoded, and with the path prefix of its domain. */
    String path();

    @Nullable
    String parameter(String name);

    Site site();

    /** The top of the site that the host and path lead to; null if it is not published. */
    @Nullable
    Page root();

    @Nullable
    Page pageAtPath();

    /** The page that lists the path in its {@code umbracoUrlAlias}. */
    @Nullable
    Page pageWithAlias();

    /** The page that the path used to lead to. */
    @Nullable
    Page movedPage();

    /** The one that the site's editors chose. */
    @Nullable
    Page notFoundPage();
}
