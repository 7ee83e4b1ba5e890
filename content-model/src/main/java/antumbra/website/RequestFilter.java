package antumbra.website;

import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Sees every read that a replica admits, before routing and before the cache. An ordered collection: the first to give
 * a reply ends the request. It runs on the event loop, so it must not block.
 */
@API(status = API.Status.STABLE)
public interface RequestFilter {
    /** Null lets the request go on. */
    @Nullable
    Reply filter(IncomingRequest request);

    /** A filter's own answer. Its body is plain text unless the headers name a {@code Content-Type}. */
    record Reply(int status, Map<String, String> headers, String body) {}
}
