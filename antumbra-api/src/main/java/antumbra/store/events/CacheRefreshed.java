package antumbra.store.events;

import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * This replica now serves a newer position. Raised on each replica, on a thread of its own; changes that arrive while
 * an observer is busy are merged into the next event.
 *
 * @param documents those that changed; their descendants' routes and visibility may have changed with them
 * @param everything set instead after a start, a rebuild, a schema change or a very large change
 */
@API(status = API.Status.STABLE)
public record CacheRefreshed(long position, Set<UUID> documents, boolean everything) {}
