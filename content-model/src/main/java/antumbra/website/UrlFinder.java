package antumbra.website;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.site.Page;
import antumbra.site.Site;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds a page by its domain and URL. Umbraco's two redirect properties apply. */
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
        JsonNode value = site.value(page, alias);
        String udi = (value.isArray() ? value.path(0) : value).asText();
        UUID id = Ids.parse(udi.substring(udi.lastIndexOf('/') + 1));
        return id == null || id.equals(page.id()) ? null : site.find(id.toString());
    }
}
