package antumbra.transfer.plan;

import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegmentProvider;
import antumbra.schema.Schema;
import antumbra.store.Pages;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a plan needs to know of the site that is imported into.
 *
 * @param existing gives those of the ids that are documents of the site
 * @param keepAlive run for every document that is validated
 */
public record TargetSite(
        Schema schema,
        PropertyEditors editors,
        UrlSegmentProvider segments,
        Function<Collection<UUID>, Set<UUID>> existing,
        Runnable keepAlive) {
    private static final int PAGE_SIZE = 1000;

    Set<UUID> documentsAmong(Stream<UUID> ids) {
        Set<UUID> found = new HashSet<>();
        Pages.of(ids.distinct().toList(), PAGE_SIZE).forEach(page -> found.addAll(existing.apply(page)));
        return found;
    }
}
