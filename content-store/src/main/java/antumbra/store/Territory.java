package antumbra.store;

import antumbra.model.Rejection;
import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The documents that someone may work on.
 *
 * @param top null for the whole site
 * @deprecated for {@link Caller}, which also says what they may do there
 */
@Deprecated
@API(status = API.Status.INTERNAL)
public record Territory(String actor, @Nullable UUID top) {
    public Territory(Caller caller) {
        this(caller.name(), caller.branch());
    }

    public Caller asCaller() {
        return new Caller(actor, true, top);
    }

    public String condition(String column) {
        return asCaller().condition(column);
    }

    public Set<UUID> among(Reading reading, Collection<UUID> ids) {
        return asCaller().among(reading, ids);
    }

    public void require(Reading reading, String field, @Nullable UUID id) {
        asCaller().requireInBranch(reading, field, id);
    }

    public static Rejection outside(String field, @Nullable UUID id) {
        return Caller.outside(field, id);
    }
}
