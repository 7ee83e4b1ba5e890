package antumbra.store.schema;

import java.util.List;
import jakarta.inject.Singleton;
import antumbra.store.Edit;
import antumbra.schema.Domain;
import antumbra.store.DocumentAttachments;
import java.util.Set;
import java.util.UUID;
import antumbra.store.replication.ItemKind;

/** Removes the domains of deleted documents. */
@Singleton
final class BoundDomains implements DocumentAttachments {
    @Override
    public void remove(Edit edit, Set<UUID> deleted) {
        List<Domain> bound = edit.schema().domains().stream().filter(domain -> deleted.contains(domain.document())).toList();
        if (!bound.isEmpty()) {
            SchemaChange change = new SchemaChange(edit);
            bound.forEach(domain -> change.remove(ItemKind.DOMAIN, domain.id()));
            change.store();
        }
    }
}
