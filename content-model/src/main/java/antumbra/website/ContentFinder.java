package antumbra.website;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a website's address stands for. An ordered collection: the first to find something decides. The answer is
 * cached by what it read, so it must read only through the request.
 */
@API(status = API.Status.STABLE)
public interface ContentFinder {
    /** Null leaves the request to the next finder. */
    @Nullable
    Found find(PageRequest request);
}
