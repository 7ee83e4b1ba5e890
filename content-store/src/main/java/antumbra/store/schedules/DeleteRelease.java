package antumbra.store.schedules;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.UUID;
import org.apiguardian.api.API;

/** Forgets a release. One that has gone live stays live. */
@API(status = API.Status.INTERNAL)
public record DeleteRelease(UUID id) implements Action<UUID> {
    @Override
    public UUID apply(Edit edit) {
        edit.caller().requireEditor();
        Release.audit(edit, id, Release.lock(edit, id).name(), "deleted");
        edit.update("delete from release where id = ?", id);
        return id;
    }
}
