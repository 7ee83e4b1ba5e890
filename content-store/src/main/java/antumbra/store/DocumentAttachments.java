package antumbra.store;

import java.util.UUID;
import java.util.Set;

/** A bean that keeps something for documents, which must go in the action that deletes them. */
public interface DocumentAttachments {
    void remove(Edit edit, Set<UUID> deleted);
}
