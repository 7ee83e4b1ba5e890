package antumbra.store;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Whom an action or a reading is for, and what they may do.
 *
 * @param name as the audit trail has it
 * @param mayPublish false for a writer, who changes nothing that is live or scheduled
 * @param branch the top of the only documents that they may work on, with what was trashed from there; null for all
 */
@API(status = API.Status.INTERNAL)
public record Caller(
        String name, boolean mayPublish, @Nullable UUID branch) {
    private static final String AMONG = """
            with recursive up (start, id) as (
                select id, id from document where id = any(?)
                union
                select start, (select coalesce(parent_id, trashed_from) from document where id = up.id)
                from up where up.id <> ?
            )
            select start from up where id = ?
            """;

    /** Antumbra's or the site's own code, which may do anything. */
    public static Caller trusted(String name) {
        return new Caller(name, true, null);
    }

    /** A condition on a column of document ids. It takes {@link #branch} as its one parameter. */
    public String condition(String column) {
        return branch == null ? "?::uuid is null" : column + " in (select documents_in_branch(?))";
    }

    /** Those of the ids that are not outside the branch. */
    public Set<UUID> among(Reading reading, Collection<UUID> ids) {
        return Set.copyOf(
                branch == null
                        ? ids
                        : reading.list(
                                AMONG, row -> row.getObject(1, UUID.class), ids.toArray(UUID[]::new), branch, branch));
    }

    /**
     * Refuses a document outside the branch, and in the same words one that does not exist. An action calls
     * {@link Edit#requireInBranch} instead.
     *
     * @param id null for the root of the tree
     */
    public void requireInBranch(Reading reading, String field, @Nullable UUID id) {
        if (branch != null && (id == null || among(reading, List.of(id)).isEmpty())) {
            throw outside(field, id);
        }
    }

    /** The place of a branch's top belongs to the branch above. */
    public void requireMovable(UUID id) {
        if (id.equals(branch)) {
            throw new Rejection(ProblemCode.OUTSIDE_BRANCH, "id", "the top of your branch must stay where it is.");
        }
    }

    public void requireEditor() {
        if (!mayPublish) {
            throw new Rejection(ProblemCode.NEEDS_EDITOR, null, "Only an editor can do that.");
        }
    }

    public static Rejection outside(String field, @Nullable UUID id) {
        return new Rejection(
                ProblemCode.OUTSIDE_BRANCH, field, (id == null ? "the root" : id) + " is outside your branch.");
    }
}
