package antumbra.store.schema;

import antumbra.schema.Domain;
import antumbra.store.DocumentAttachments;
import antumbra.store.Edit;
import antumbra.store.replication.ItemKind;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Removes the domains of deleted documents. */
@Singleton
final class BoundDomains implements DocumentAttachments {
    @Override
    public void remove(Edit edit, Set<UUID> deleted) {
        List<Domain> bound = edit.schema().domains().stream()
                .filter(domain -> deleted.contains(domain.document()))
                .toList();
        if (!bound.isEmpty()) {
            SchemaChange change = new SchemaChange(edit);
            bound.forEach(domain -> change.remove(ItemKind.DOMAIN, domain.id()));
            change.store();
        }
    }
}
