package antumbra.transfer.plan;

import antumbra.model.Rejection;
import antumbra.schema.Domain;
import antumbra.schema.Schema;
import antumbra.transfer.export.ExportedDomain;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Picks the domains that lead somewhere. One that does not is left out with a warning, since no content is lost. */
final class DomainPlan {
    private DomainPlan() {}

    static List<Domain> of(
            List<Sourced<ExportedDomain>> exported, Schema schema, TreePlan tree, TargetSite site, Findings findings) {
        Set<UUID> onSite = site.documentsAmong(exported.stream()
                .flatMap(domain -> Stream.ofNullable(domain.item().document())));
        Map<UUID, Domain> domains = new LinkedHashMap<>();
        for (Sourced<ExportedDomain> sourced : exported) {
            try {
                Domain domain = domain(sourced.item(), schema, id -> tree.contains(id) || onSite.contains(id));
                Domain first = domains.putIfAbsent(domain.id(), domain);
                // Sites list one host under both http and https; that is one domain here.
                if (first != null
                        && !(first.document().equals(domain.document())
                                && first.culture().equals(domain.culture()))) {
                    throw Rejection.invalid("name", "another domain of the export is also " + domain.name() + ".");
                }
            } catch (Rejection unusable) {
                findings.warn(
                        sourced.file(),
                        "the domain " + Rejection.quote(sourced.item().name()) + " is not imported; "
                                + unusable.getMessage());
            }
        }
        return List.copyOf(domains.values());
    }

    private static Domain domain(ExportedDomain domain, Schema schema, Predicate<UUID> isDocument) {
        UUID document = domain.document();
        if (document == null || !isDocument.test(document)) {
            throw Rejection.invalid("document", "it is neither in the export nor on the site.");
        }
        String culture = schema.culture(domain.culture());
        if (culture == null) {
            throw Rejection.invalid(
                    "language", Rejection.quote(domain.culture()) + " is neither in the export nor on the site.");
        }
        return Domain.parse("name", domain.name(), document, culture, domain.sortOrder());
    }
}
