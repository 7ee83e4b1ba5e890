package antumbra.routing;

import java.util.UUID;
import org.apiguardian.api.API;

/**
 * Where a document lives.
 *
 * @param path without a host, and with a slash at both ends
 * @param rootSegment the URL segment of its root document
 */
@API(status = API.Status.STABLE)
public record Route(String path, UUID rootId, String rootSegment) {}
