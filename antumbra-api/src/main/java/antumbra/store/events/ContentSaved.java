package antumbra.store.events;

import java.util.UUID;
import org.apiguardian.api.API;

/** A draft has been saved. Raised after the commit, on the node that made it; a crash just then loses the event. */
@API(status = API.Status.STABLE)
public record ContentSaved(UUID id, String contentType, String actor, long position) {}
