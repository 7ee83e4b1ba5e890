package antumbra.delivery.query;

import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.site.MediaView;
import antumbra.media.Media;
import antumbra.store.Slice;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Runs a media query. As in Umbraco, option names are case-sensitive, and the last sort is the primary one. */
public final class MediaQuery {
    private static final String CHILDREN = "children:";
    private static final Map<String, Comparator<Media>> SORTS = Map.of(
            "createDate",
            Comparator.comparing(Media::createDate),
            "updateDate",
            Comparator.comparing(Media::updateDate),
            "name",
            Comparator.comparing(Media::name, String.CASE_INSENSITIVE_ORDER),
            "sortOrder",
            Comparator.comparingInt(Media::sortOrder));

    private MediaQuery() {}

    public static Slice<Media> run(QueryParameters query, MediaView library) throws UnknownOption {
        String fetch = requireNonNullElse(query.first("fetch"), "");
        if (!fetch.regionMatches(true, 0, CHILDREN, 0, CHILDREN.length())) {
            throw new UnknownOption("Selector", fetch);
        }
        Predicate<Media> wanted = media -> true;
        for (String option : query.options("filter")) {
            wanted = wanted.and(filter(option, library));
        }
        Comparator<Media> order = Comparator.comparingInt(media -> 0);
        for (String option : query.options("sort")) {
            order = sort(option).thenComparing(order);
        }

        String origin = fetch.substring(CHILDREN.length());
        Media parent = library.find(origin);
        Ranking<Media> ranking = new Ranking<>(order, query.skip(), query.take());
        if (parent != null || origin.matches("/*")) {
            for (Media child : library.children(parent)) {
                if (wanted.test(child)) {
                    ranking.offer(child);
                }
            }
        }
        Slice<Media> result = ranking.result();
        query.checkPageLength(result.total());
        return result;
    }

    private static Predicate<Media> filter(String option, MediaView library) throws UnknownOption {
        String[] parts = option.split(":", -1);
        return switch (parts.length == 2 ? parts[0] : "") {
            case "mediaType" -> media -> library.type(media).alias().equals(parts[1]);
            case "name" -> media -> media.name().toLowerCase(Locale.ROOT).contains(parts[1].toLowerCase(Locale.ROOT));
            default -> throw new UnknownOption("Filter", option);
        };
    }

    private static Comparator<Media> sort(String option) throws UnknownOption {
        String[] parts = option.split(":", -1);
        Comparator<Media> order = parts.length == 2 ? SORTS.get(parts[0]) : null;
        if (order == null) {
            throw new UnknownOption("Sort", option);
        }
        return parts[1].startsWith("asc") ? order : order.reversed();
    }
}
