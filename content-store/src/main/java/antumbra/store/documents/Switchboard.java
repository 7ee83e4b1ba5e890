package antumbra.store.documents;

import antumbra.store.Edit;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;

/** @deprecated for {@link PublishBatch} */
@Deprecated
@API(status = API.Status.INTERNAL)
public final class Switchboard {
    private final PublishBatch batch;

    public Switchboard(Edit edit, Collection<UUID> ids) {
        batch = new PublishBatch(edit, ids);
    }

    public Map<Switch, String> make(Collection<Switch> switches) {
        return batch.make(switches);
    }
}
