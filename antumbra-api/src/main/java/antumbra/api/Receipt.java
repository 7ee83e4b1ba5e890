package antumbra.api;

import org.apiguardian.api.API;

/**
 * A change that has been committed.
 *
 * @param position from which every replica shows it
 * @param revision the document's, for {@link DraftChange#ifAt}
 */
@API(status = API.Status.STABLE)
public record Receipt(long position, long revision) {}
