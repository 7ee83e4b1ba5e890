package antumbra.routing;

import java.util.UUID;

/**
 * Where a document lives.
 *
 * @param path without a host, and with a slash at both ends
 * @param rootSegment the URL segment of its root document
 */
public record Route(String path, UUID rootId, String rootSegment) {}
