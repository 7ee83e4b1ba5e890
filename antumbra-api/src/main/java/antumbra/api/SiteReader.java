package antumbra.api;

import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the public may see. A replica reads its own copy, without the database, and every reading of one request
 * sees the same position, which is at least the request's minimum. The backoffice reads the database as it is now.
 */
@API(status = API.Status.STABLE)
public interface SiteReader {
    /** The site, in the default language, can be used only until this returns. It blocks. */
    <T extends @Nullable Object> T read(Function<PublishedSite, T> reading);
}
