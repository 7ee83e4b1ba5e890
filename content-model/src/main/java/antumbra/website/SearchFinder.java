package antumbra.website;

import antumbra.site.Page;
import org.jspecify.annotations.Nullable;

/** Gives a site that has no page at {@code search} one. */
public final class SearchFinder implements ContentFinder {
    @Override
    public @Nullable Found find(PageRequest request) {
        Page root = request.pathInSite().equals("search") ? request.root() : null;
        return root == null ? null : new Found.Show(root, 200, "search");
    }
}
