package antumbra.store.schedules;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.PublishBatch;
import antumbra.store.documents.Switch;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Puts a release live at one position. If any item is refused, none is made.
 *
 * @param onlyIfDue set by the scheduler, since an editor may have moved the time since it looked
 */
@API(status = API.Status.INTERNAL)
public record PublishRelease(UUID id, boolean onlyIfDue) implements Action<Boolean> {
    private static final int MAX_REASONS = 10;

    @Override
    public Boolean apply(Edit edit) {
        edit.caller().requireEditor();
        edit.lockTree();
        Release release = Release.lock(edit, id);
        if (onlyIfDue
                && edit.list(
                                "select from release where id = ? and state = 'scheduled' and due_at <= clock_timestamp()",
                                row -> true,
                                id)
                        .isEmpty()) {
            return false;
        }
        release.requireUnpublished();
        Map<Switch, String> failures = new PublishBatch(
                        edit, release.items().stream().map(Switch::documentId).toList())
                .make(release.items());
        if (!failures.isEmpty()) {
            String reasons = failures.entrySet().stream()
                    .limit(MAX_REASONS)
                    .map(failure -> failure.getKey().documentId() + ": " + failure.getValue())
                    .collect(Collectors.joining(" "));
            throw new Rejection(
                    ProblemCode.RELEASE_FAILED,
                    null,
                    "Nothing of the release went live, because " + failures.size() + " of its items cannot. "
                            + reasons);
        }
        Release.audit(edit, id, release.name(), "published");
        edit.lastly((connection, position) -> Sql.update(
                connection,
                "update release set state = 'published', position = ?, failure = null, updated_at = clock_timestamp() where id = ?",
                position,
                id));
        return true;
    }
}
