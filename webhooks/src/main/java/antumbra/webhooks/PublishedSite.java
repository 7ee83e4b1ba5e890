package antumbra.webhooks;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.content.PropertyValue;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.queue.InstructionQueue;
import antumbra.routing.Tree;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.store.Reading;
import antumbra.store.replication.DocumentItem;
import antumbra.store.replication.ItemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The site in one snapshot of the database, read item by item from what replicas get. It never reads a draft. */
final class PublishedSite implements Tree {
    private static final String HOME = """
            select id from document where parent_id is null and trashed_at is null and published_version_id is not null
            order by sort_order, id limit 1
            """;

    private final Reading reading;
    private final Map<UUID, Optional<Outline>> outlines = new HashMap<>();
    private final Map<UUID, Optional<Media>> media = new HashMap<>();

    PublishedSite(Reading reading) {
        this.reading = reading;
    }

    long position() {
        return reading.sql(InstructionQueue::head);
    }

    @Override
    public Schema schema() {
        return reading.schema();
    }

    @Override
    public @Nullable Outline outline(UUID id) {
        return outlines.computeIfAbsent(id, key -> document(id).map(DocumentItem::outline))
                .orElse(null);
    }

    @Override
    public @Nullable UUID home() {
        return reading.list(HOME, row -> row.getObject(1, UUID.class)).stream()
                .findFirst()
                .orElse(null);
    }

    /** The page in each language in which the public sees it, the default one first. */
    List<Page> languages(UUID id) {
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
    @Nullable
    Page pageEvenIfProtected(UUID id, String culture) {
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

    /** Of a page that {@link #languages} gave. */
    List<PropertyValue> values(Page page) {
        return document(page.id()).orElseThrow().values();
    }

    /** The item, then its folders; empty if it is gone or in the trash. */
    List<Media> mediaLineage(UUID id) {
        List<Media> lineage = new ArrayList<>();
        for (UUID next = id; next != null; ) {
            Media item = media.computeIfAbsent(next, key -> item(ItemKind.MEDIA, key, Media.class))
                    .orElse(null);
            if (item == null || item.trashedAt() != null || lineage.size() == Outline.MAX_DEPTH) {
                return List.of();
            }
            lineage.add(item);
            next = item.parentId();
        }
        return lineage;
    }

    private Optional<DocumentItem> document(UUID id) {
        return item(ItemKind.DOCUMENT, id, DocumentItem.class);
    }

    private <T> Optional<T> item(ItemKind kind, UUID id, Class<T> type) {
        return reading
                .list(
                        "select body from replicated_item where kind = ? and id = ?",
                        row -> Json.read(row.getBytes(1), type),
                        kind.key(),
                        id)
                .stream()
                .findFirst();
    }
}
