package antumbra.store.events;

import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * A document has been published. Raised after the commit, on the node that made it; a crash just then loses the event.
 *
 * @param cultures empty for a document that does not vary
 */
@API(status = API.Status.STABLE)
public record ContentPublished(UUID id, String contentType, Set<String> cultures, String actor, long position) {}
