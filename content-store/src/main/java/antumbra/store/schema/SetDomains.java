package antumbra.store.schema;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.schema.Domain;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Cultures;
import antumbra.store.documents.Target;
import antumbra.store.replication.ItemKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Replaces the domains that are bound to a document. Their order says which gives its routes in each language. */
@API(status = API.Status.INTERNAL)
public record SetDomains(Target target, List<Binding> bindings) implements Action<Boolean> {
    /** A host name, a path prefix or both, and its language; the default language without one. */
    public record Binding(String name, @Nullable String culture) {}

    @Override
    public Boolean apply(Edit edit) {
        SchemaChange change = new SchemaChange(edit);
        target.lock(edit, !bindings.isEmpty());
        Schema schema = edit.schema();
        schema.domains(target.id()).forEach(domain -> change.remove(ItemKind.DOMAIN, domain.id()));
        Set<String> taken =
                change.result().domains().stream().map(Domain::name).collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < bindings.size(); i++) {
            String field = "domains[" + i + "]";
            String culture =
                    Cultures.resolve(schema, field + ".culture", bindings.get(i).culture());
            Domain domain = Domain.parse(field + ".name", bindings.get(i).name(), target.id(), culture, i);
            if (!taken.add(domain.name())) {
                throw new Rejection(ProblemCode.ALREADY_EXISTS, field + ".name", domain.name() + " is already bound.");
            }
            change.put(domain);
        }
        change.store();
        return true;
    }
}
