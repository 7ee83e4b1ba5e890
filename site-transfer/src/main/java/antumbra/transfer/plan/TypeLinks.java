package antumbra.transfer.plan;

import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** Resolves compositions and allowed children among the types of the export and of the site. */
final class TypeLinks {
    /** Media types have aliases of their own. */
    private record Alias(boolean media, String name) {
        static Alias of(ContentType kindOf, String alias) {
            return new Alias(kindOf.kind() == ContentType.Kind.MEDIA, alias.toLowerCase(Locale.ROOT));
        }
    }

    private final Set<UUID> ids = new HashSet<>();
    private final Map<Alias, UUID> byAlias = new HashMap<>();
    private final Findings findings;

    private TypeLinks(Findings findings) {
        this.findings = findings;
    }

    static List<Sourced<ContentType>> resolve(Collection<Sourced<ExportedType>> types, Schema site, Findings findings) {
        TypeLinks links = new TypeLinks(findings);
        links.index(types, site);
        return types.stream()
                .map(type -> new Sourced<>(type.file(), links.linked(type.file(), type.item())))
                .toList();
    }

    private void index(Collection<Sourced<ExportedType>> types, Schema site) {
        types.forEach(exported -> ids.add(exported.item().type().id()));
        Map<Alias, String> owners = new HashMap<>();
        for (ContentType kept : site.contentTypes()) {
            if (ids.add(kept.id())) {
                byAlias.put(Alias.of(kept, kept.alias()), kept.id());
            }
        }
        for (Sourced<ExportedType> exported : types) {
            ContentType type = exported.item().type();
            Alias alias = Alias.of(type, type.alias());
            String owner = owners.putIfAbsent(alias, exported.file());
            if (byAlias.put(alias, type.id()) != null) {
                findings.error(
                        exported.file(),
                        "the alias " + Rejection.quote(type.alias()) + " is taken by "
                                + (owner == null
                                        ? "a type of the site with another key; rename or delete that type, or import into an empty site."
                                        : owner + "; remove or rename one."));
            }
        }
    }

    private ContentType linked(String file, ExportedType exported) {
        ContentType type = exported.type();
        List<UUID> compositions = find(
                type, exported.compositions(), missing -> findings.error(file, "the composition " + missing + "."));
        List<UUID> allowedChildren = find(
                type,
                exported.allowedChildren(),
                missing -> findings.warn(file, "the allowed child " + missing + ", and is left out."));
        return type.linkedTo(compositions, type.allowedChildren() == null ? null : allowedChildren);
    }

    private List<UUID> find(ContentType from, List<ExportedType.Reference> references, Consumer<String> missing) {
        List<UUID> found = new ArrayList<>();
        for (ExportedType.Reference reference : references) {
            UUID id = ids.contains(reference.id()) ? reference.id() : byAlias.get(Alias.of(from, reference.alias()));
            if (id == null) {
                missing.accept(reference + " is neither in the export nor on the site");
            } else {
                found.add(id);
            }
        }
        return found.stream().distinct().toList();
    }
}
