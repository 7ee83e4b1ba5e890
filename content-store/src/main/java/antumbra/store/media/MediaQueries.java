package antumbra.store.media;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.Ids;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.Reading;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the backoffice reads about media. */
@API(status = API.Status.INTERNAL)
public final class MediaQueries {
    private static final int MAX_MATCHES = 1000;
    private static final String SEARCH = """
        with recursive trashed (id) as (
            select id from media where parent_id is null and trashed_at is not null
            union
            select media.id from media join trashed on media.parent_id = trashed.id
        )
        select id from media
        where strpos(name_key, ?) > 0 and not exists (select from trashed where trashed.id = media.id)
        order by strpos(name_key, ?) > 1, length(name_key), name_key, id
        limit ?
        """;

    private final Reading reading;
    private final MediaRows rows;
    private final MediaUrls urls;

    public MediaQueries(Reading reading, MediaUrls urls) {
        this.reading = reading;
        this.rows = new MediaRows(reading);
        this.urls = urls;
    }

    public Media require(UUID id) {
        return rows.require(id).media();
    }

    public MediaDetail detail(UUID id) {
        return details(List.of(rows.require(id)), rows.isTrashed(id)).get(0);
    }

    /** An item's children in order, or the top level. */
    public Slice<MediaDetail> children(@Nullable UUID parentId, int skip, int take) {
        return slice(
                MediaRows.childrenOf(parentId),
                parentId,
                "sort_order, id",
                parentId != null && rows.isTrashed(require(parentId).id()),
                skip,
                take);
    }

    /** The tops of the trashed branches, newest first. */
    public Slice<MediaDetail> trash(int skip, int take) {
        return slice(
                "parent_id is null and trashed_at is not null and ?::uuid is null",
                null,
                "trashed_at desc, id",
                true,
                skip,
                take);
    }

    /** By a part of the name, those that begin with it first. Only an id finds what is in the trash. */
    public Slice<MediaDetail> search(String text, int take) {
        UUID id = Ids.parse(text);
        if (id != null && rows.findBare(id) != null) {
            return new Slice<>(1, take == 0 ? List.of() : List.of(detail(id)));
        }
        String key = text.toLowerCase(Locale.ROOT);
        List<UUID> found = reading.list(SEARCH, row -> row.getObject(1, UUID.class), key, key, MAX_MATCHES);
        Object wanted = found.stream().limit(take).toArray(UUID[]::new);
        return new Slice<>(
                found.size(), details(rows.page("id = any(?) order by array_position(?, id)", wanted, wanted), false));
    }

    private Slice<MediaDetail> slice(
            String condition, @Nullable UUID parentId, String order, boolean trashed, int skip, int take) {
        return new Slice<>(
                reading.list("select count(*) from media where " + condition, row -> row.getLong(1), parentId)
                        .get(0),
                details(
                        rows.page(condition + " order by " + order + " offset ? limit ?", parentId, skip, take),
                        trashed));
    }

    private List<MediaDetail> details(List<MediaRows.Row> found, boolean trashed) {
        Schema schema = reading.schema();
        Set<UUID> parents = Set.copyOf(reading.list(
                "select p from unnest(?::uuid[]) p where exists (select from media where parent_id = p)",
                row -> row.getObject(1, UUID.class),
                (Object) found.stream().map(row -> row.media().id()).toArray(UUID[]::new)));
        return found.stream()
                .map(row -> {
                    Media media = row.media();
                    ContentType type = rows.type(media);
                    MediaFile file = media.file();
                    Framing framing = requireNonNullElse(MediaTypes.framing(schema, type, media), Framing.NONE);
                    Map<String, JsonNode> values = new LinkedHashMap<>();
                    schema.properties(type).stream()
                            .filter(property -> !Media.isFileFact(property.alias()))
                            .forEach(property -> values.put(
                                    property.alias(),
                                    PropertyValue.pick(
                                            media.values(), schema, type, property, schema.defaultCulture(), null)));
                    return new MediaDetail(
                            media.id(),
                            media.name(),
                            type.alias(),
                            media.liveParent(),
                            media.sortOrder(),
                            trashed,
                            parents.contains(media.id()),
                            row.revision(),
                            media.createDate(),
                            media.updateDate(),
                            file == null ? null : MediaDetail.FileDetail.of(file, urls),
                            framing.focalPoint(),
                            framing.crops(),
                            values);
                })
                .toList();
    }
}
