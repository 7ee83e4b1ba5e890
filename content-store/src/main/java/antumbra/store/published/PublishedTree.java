package antumbra.store.published;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.content.PropertyValue;
import antumbra.editors.ContentLimits;
import antumbra.editors.PropertyEditors;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.queue.InstructionQueue;
import antumbra.routing.Tree;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.store.Pages;
import antumbra.store.Reading;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.media.MediaImport;
import antumbra.store.replication.DocumentItem;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ItemReader;
import antumbra.store.replication.ReplicatedItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The site in one snapshot of the database, read item by item from what replicas get. It never reads a draft. */
@API(status = API.Status.INTERNAL)
public final class PublishedTree implements Tree {
    private static final String HOME = """
            select id from document where parent_id is null and trashed_at is null and published_version_id is not null
            order by sort_order, id limit 1
            """;

    private static final String CHILDREN = """
            select id from document
            where %s and trashed_at is null and published_version_id is not null and (?::text is null or exists (
                select from json_array_elements(published_variants) variant where lower(variant ->> 'urlSegment') = lower(?)))
            order by sort_order, id
            """;

    private final Reading reading;
    private final Map<UUID, Optional<Outline>> outlines = new HashMap<>();
    private final Map<UUID, Optional<Media>> media = new HashMap<>();

    public PublishedTree(Reading reading) {
        this.reading = reading;
    }

    public long position() {
        return reading.sql(InstructionQueue::head);
    }

    @Override
    public Schema schema() {
        return reading.schema();
    }

    @Override
    public @Nullable Outline outline(UUID id) {
        if (!outlines.containsKey(id)) {
            outlines.put(id, Optional.empty());
            new DocumentQueries(reading)
                    .lineage(id)
                    .forEach(outline -> outlines.put(outline.id(), Optional.of(outline)));
        }
        return requireNonNull(outlines.get(id)).orElse(null);
    }

    @Override
    public @Nullable UUID home() {
        return reading.list(HOME, row -> row.getObject(1, UUID.class)).stream()
                .findFirst()
                .orElse(null);
    }

    /**
     * The published children in order, visible or not.
     *
     * @param parent null for the roots
     * @param segment if given, only those that have it in some language
     */
    List<UUID> children(@Nullable UUID parent, @Nullable String segment) {
        List<UUID> ids = reading.list(
                CHILDREN.formatted(parent == null ? "parent_id is null and ?::uuid is null" : "parent_id = ?"),
                row -> row.getObject(1, UUID.class),
                parent,
                segment,
                segment);
        for (List<UUID> page : Pages.of(ids, 1000)) {
            new DocumentQueries(reading)
                    .lineages(page)
                    .forEach(outline -> outlines.put(outline.id(), Optional.of(outline)));
        }
        return ids;
    }

    PropertyEditors editors() {
        return reading.editors();
    }

    /** The page in each language in which the public sees it, the default one first. */
    public List<Page> languages(UUID id) {
        return isRestricted(id)
                ? List.of()
                : Stream.concat(
                                Stream.of(schema().defaultCulture()),
                                schema().languages().stream().map(Language::culture))
                        .distinct()
                        .flatMap(culture -> Stream.ofNullable(pageEvenIfProtected(id, culture)))
                        .toList();
    }

    /** For referring to it, as the Delivery API does. */
    public @Nullable Page pageEvenIfProtected(UUID id, String culture) {
        if (route(id, culture) == null) {
            return null;
        }
        Outline outline = requireNonNull(outline(id));
        return new Page(
                outline,
                requireNonNull(schema().contentType(outline.contentType())),
                culture,
                requireNonNull(outline.variant(schema(), culture)),
                lineage(id).size());
    }

    /** Of a page that {@link #languages} gave. Null if they are past a limit, so that no replica shows them. */
    public @Nullable List<PropertyValue> values(Page page) {
        return item(ItemKind.DOCUMENT, page.id(), DocumentItem.class)
                .map(DocumentItem::values)
                .orElse(null);
    }

    /** The same of an item that {@link #mediaLineage} gave. */
    public @Nullable List<PropertyValue> values(Media item) {
        return item(ItemKind.MEDIA, item.id(), Media.class).map(Media::values).orElse(null);
    }

    /** The item, then its folders, without their values; empty if it is gone or in the trash. */
    public List<Media> mediaLineage(UUID id) {
        List<Media> lineage = new ArrayList<>();
        for (UUID next = id; next != null; ) {
            Media item = media.computeIfAbsent(
                            next,
                            key -> MediaImport.withoutValues(reading, List.of(key)).stream()
                                    .findFirst())
                    .orElse(null);
            if (item == null || item.trashedAt() != null || lineage.size() == Outline.MAX_DEPTH) {
                return List.of();
            }
            lineage.add(item);
            next = item.parentId();
        }
        return lineage;
    }

    private <T> Optional<T> item(ItemKind kind, UUID id, Class<T> type) {
        ReplicatedItem item =
                reading.sql(connection -> ItemReader.readOneWithinLimits(connection, kind, id, reading::makeRoom));
        return Optional.ofNullable(item.excess() == null ? item.body() : null)
                .filter(body -> ContentLimits.excess(body, () -> {}) == null)
                .map(body -> Json.read(body, type));
    }
}
