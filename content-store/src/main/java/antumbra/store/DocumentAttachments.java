package antumbra.store;

import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/** A bean that keeps something for documents, which must go in the action that deletes them. */
@API(status = API.Status.INTERNAL)
public interface DocumentAttachments {
    void remove(Edit edit, Set<UUID> deleted);
}
