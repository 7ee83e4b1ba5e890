package antumbra.api;

import antumbra.jobs.JobContext;
import java.util.Optional;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads and changes drafts, on any node that may write to the database. Each call is a transaction of its own and
 * blocks, so never make one from an event loop or from an observer that can veto.
 *
 * <p>During a signed-in request to the backoffice it acts for that user or token, with their group and branch.
 * Anywhere else it may do everything, and the audit trail calls it {@code extension}.
 *
 * <p>A change that is refused throws a {@link antumbra.model.Rejection}, and leaves everything as it was.
 */
@API(status = API.Status.STABLE)
public interface ContentService {
    /** The same service with every right. The audit trail calls it {@code extension:} and the name. */
    ContentService as(String name);

    /** The same service for one run of a job. A cluster job's changes are refused once its node has ceased to lead. */
    ContentService in(JobContext run);

    /** What the audit trail calls whoever it acts for. */
    String actor();

    /** In the default language; empty if there is no such document, or none in the caller's branch. */
    Optional<Draft> read(UUID id);

    Optional<Draft> read(UUID id, String culture);

    /**
     * Creates an unpublished document as its parent's last child. An id that is taken is refused, so work that may be
     * repeated should derive its id with {@link antumbra.model.Ids#derive}.
     *
     * @param parentId null for a root
     * @param content must have a name
     */
    Receipt create(UUID id, String contentType, @Nullable UUID parentId, DraftChange content);

    /** Saves the draft. What is published stays as it is. */
    Receipt save(UUID id, DraftChange change);

    /** Publishes the draft in the given languages, or in all that it has. */
    Receipt publish(UUID id, String... cultures);

    /** Withdraws the given languages, or all. Its descendants go out of sight with it. */
    Receipt unpublish(UUID id, String... cultures);
}
