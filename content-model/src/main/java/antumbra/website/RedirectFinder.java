package antumbra.website;

import antumbra.site.Page;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Sends a visitor on from where a page was before it was renamed or moved. */
@API(status = API.Status.STABLE)
public final class RedirectFinder implements ContentFinder {
    @Override
    public @Nullable Found find(PageRequest request) {
        Page page = request.movedPage();
        return page == null ? null : new Found.Redirect(page, true);
    }
}
