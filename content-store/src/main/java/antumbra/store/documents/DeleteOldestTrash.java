package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/** Deletes one branch that was trashed before a time, and returns whether there was one. */
@API(status = API.Status.INTERNAL)
public record DeleteOldestTrash(Instant before) implements Action<Boolean> {
    @Override
    public Boolean apply(Edit edit) {
        // Chosen under the lock, so that a branch restored meanwhile is not the one.
        edit.lockTree();
        List<UUID> oldest = edit.list(
                "select id from document where parent_id is null and trashed_at < ? order by trashed_at limit 1",
                row -> row.getObject(1, UUID.class),
                before);
        oldest.forEach(id -> new Delete(Target.of(id)).apply(edit));
        return !oldest.isEmpty();
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
