package antumbra.store.documents;

import java.util.Collection;
import antumbra.store.Edit;
import java.util.UUID;
import java.util.Map;

/** @deprecated for {@link PublishBatch} */
@Deprecated
public final class Switchboard {
    private final PublishBatch batch;

    public Switchboard(Edit edit, Collection<UUID> ids) { batch = new PublishBatch(edit, ids); }

    public Map<Switch, String> make(Collection<Switch> switches) { return batch.make(switches); }
}
