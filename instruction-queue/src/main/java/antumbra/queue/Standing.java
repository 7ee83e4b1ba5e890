package antumbra.queue;

import org.apiguardian.api.API;

/** How a follower's cursor relates to the database's history. */
@API(status = API.Status.INTERNAL)
public enum Standing {
    /** The cursor is the head. */
    CURRENT,
    /** The instructions after the cursor lead to the head. */
    BEHIND,
    /** The database is a standby that has not reached the cursor yet. Wait for it. */
    STANDBY_BEHIND,
    /** The instructions after the cursor are gone. What the follower holds is old, but was true. */
    PRUNED,
    /** The database was restored or replaced: the follower's position means nothing in it. */
    DIVERGED
}
