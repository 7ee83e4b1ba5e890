package antumbra.backoffice.access;

/** What a route means for a caller who is limited to a branch. */
public enum Scope {
    /** It concerns the whole site, so they are refused. */
    SITE,
    /** It concerns what all branches use, such as the schema or the media library. */
    SHARED,
    /** The path's {@code id} must be in their branch. The route checks any other id itself. */
    DOCUMENT,
    /** The same, but not the branch's top, whose place belongs to the branch above. */
    DESCENDANT,
    /** The route keeps to {@link Caller#territory()} itself. */
    FILTERED
}
