package antumbra.api;


/**
 * A change that has been committed.
 *
 * @param position from which every replica shows it
 * @param revision the document's, for {@link DraftChange#ifAt}
 */
public record Receipt(long position, long revision) {}
