package antumbra.transfer.plan;

import static java.util.Objects.requireNonNull;

import antumbra.editors.PropertyEditors;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.routing.UrlSegmentProvider;
import antumbra.schema.Schema;
import antumbra.store.Pages;
import antumbra.store.documents.Standing;
import antumbra.transfer.migrators.Migrators;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a plan needs to know of the site that is imported into.
 *
 * @param artifacts what earlier imports noted of Deploy's templates and types
 * @param documents gives those of some ids that are documents of the site
 * @param media gives the media items that have some ids
 * @param mediaAt gives the media items whose files have some paths
 */
@API(status = API.Status.INTERNAL)
public record TargetSite(
        Schema schema,
        PropertyEditors editors,
        UrlSegmentProvider segments,
        Migrators migrators,
        Map<UUID, String> artifacts,
        Function<List<UUID>, Map<UUID, Standing>> documents,
        Function<List<UUID>, List<Media>> media,
        Function<List<String>, List<Media>> mediaAt) {
    private static final int PAGE_SIZE = 1000;

    Set<UUID> documentsAmong(Stream<UUID> ids) {
        return standings(ids).keySet();
    }

    Map<UUID, Standing> standings(Stream<UUID> ids) {
        return paged(ids, page -> documents.apply(page).entrySet())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    Map<UUID, Standing> mediaStandings(Stream<UUID> ids) {
        return paged(ids, media)
                .collect(Collectors.toMap(Media::id, item -> new Standing(item.trashedAt() != null, false)));
    }

    Map<UUID, Media> mediaAmong(Stream<UUID> ids) {
        return paged(ids, media).collect(Collectors.toMap(Media::id, item -> item));
    }

    /** By {@link MediaFile#lookupForm} of the path. */
    Map<String, Media> mediaAt(Stream<String> paths) {
        return paged(paths.map(MediaFile::lookupForm), mediaAt)
                .collect(Collectors.toMap(
                        item -> MediaFile.lookupForm(requireNonNull(item.file()).path()), item -> item));
    }

    private static <K, V> Stream<V> paged(Stream<K> keys, Function<List<K>, ? extends Collection<V>> lookUp) {
        return Pages.of(keys.distinct().toList(), PAGE_SIZE).stream().flatMap(page -> lookUp.apply(page).stream());
    }
}
