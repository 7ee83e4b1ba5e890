package antumbra.website;

import antumbra.site.Page;
import java.net.URI;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a {@link ContentFinder} found. */
@API(status = API.Status.STABLE)
public sealed interface Found {
    /** @param template in place of the page's own */
    record Show(Page page, int status, @Nullable String template) implements Found {}

    /** Sends the visitor to the page's own address, with the query. */
    record Redirect(Page page, boolean permanent) implements Found {}

    /** Sends the visitor to any address. */
    record Elsewhere(URI location, boolean permanent) implements Found {}

    static Found page(Page page) {
        return new Show(page, 200, null);
    }
}
