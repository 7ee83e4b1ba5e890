package antumbra.website;

import antumbra.site.Page;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Shows the not-found page that editors chose, with a 404. */
@API(status = API.Status.STABLE)
public final class NotFoundFinder implements ContentFinder {
    @Override
    public @Nullable Found find(PageRequest request) {
        Page page = request.notFoundPage();
        return page == null ? null : new Found.Show(page, 404, null);
    }
}
