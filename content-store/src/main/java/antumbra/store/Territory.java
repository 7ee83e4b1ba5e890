package antumbra.store;

import antumbra.model.Rejection;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The documents that someone may work on: a branch, with what has been trashed from it, or all of them.
 *
 * @param top null for the whole site
 */
public record Territory(String actor, @Nullable UUID top) {
    private static final String AMONG = """
        with recursive up (start, id) as (
            select id, id from document where id = any(?)
            union
            select start, (select coalesce(parent_id, trashed_from) from document where id = up.id)
            from up where up.id <> ?
        )
        select start from up where id = ?
        """;

    /** A condition on a column of document ids. It takes {@link #top} as its one parameter. */
    public String condition(String column) {
        return top == null ? "?::uuid is null" : column + " in (select documents_in_branch(?))";
    }

    /** Those of the ids that are not outside. */
    public Set<UUID> among(Reading reading, Collection<UUID> ids) {
        return Set.copyOf(
                top == null
                        ? ids
                        : reading.list(AMONG, row -> row.getObject(1, UUID.class), ids.toArray(UUID[]::new), top, top));
    }

    /**
     * Refuses a document outside the branch, and in the same words one that does not exist.
     *
     * @param id null for the root of the tree
     */
    public void require(Reading reading, String field, @Nullable UUID id) {
        if (top != null && (id == null || among(reading, List.of(id)).isEmpty())) {
            throw outside(field, id);
        }
    }

    public static Rejection outside(String field, @Nullable UUID id) {
        return Rejection.forbidden(field, (id == null ? "the root" : id) + " is outside your branch.");
    }
}
