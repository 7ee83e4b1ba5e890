package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Caller;
import antumbra.store.Edit;
import antumbra.store.Territory;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/** Deletes what was trashed from the caller's branch for good, at one position, and returns how many branches that was. */
@API(status = API.Status.INTERNAL)
public record EmptyTrash(Territory territory) implements Action<Integer> {
    public EmptyTrash(Caller caller) {
        this(new Territory(caller));
    }

    @Override
    public Integer apply(Edit edit) {
        edit.caller().requireEditor();
        edit.lockTree();
        List<UUID> tops = edit.list(
                "select id from document where parent_id is null and trashed_at is not null and "
                        + territory.condition("trashed_from") + " and "
                        + edit.caller().condition("trashed_from"),
                row -> row.getObject(1, UUID.class),
                territory.top(),
                edit.caller().branch());
        tops.forEach(id -> Delete.deleteBranch(edit, id));
        return tops.size();
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
