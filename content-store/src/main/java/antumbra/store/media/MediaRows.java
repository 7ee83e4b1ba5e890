package antumbra.store.media;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.schema.ContentType;
import antumbra.store.Edit;
import antumbra.store.Pages;
import antumbra.store.Reading;
import antumbra.store.documents.Target;
import antumbra.store.replication.ItemKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The media table. Every change to it is made under the tree lock. */
record MediaRows(Reading reading) {
    private static final int PAGE_BYTES = 4 << 20;
    private static final String BARE = """
            (select json_object_agg(key, case key when 'values' then '[]' else value end) from json_each(definition))
            """;

    /** Takes the parent's id as its one parameter. */
    static String childrenOf(@Nullable UUID parent) {
        return parent == null ? "parent_id is null and trashed_at is null and ?::uuid is null" : "parent_id = ?";
    }

    record Row(Media media, long revision) {}

    private record Size(UUID id, long bytes) {}

    /** The items without their values, which can be large. They must not be written back. */
    List<Row> bare(String condition, @Nullable Object... parameters) {
        return reading.list("select " + BARE + ", revision from media where " + condition, MediaRows::row, parameters);
    }

    /** For a list. Items have their values as long as these fit in {@link #PAGE_BYTES} together. */
    List<Row> page(String condition, @Nullable Object... parameters) {
        List<Size> sizes = sizes(condition, parameters);
        List<UUID> whole = new ArrayList<>();
        long bytes = 0;
        for (Size item : sizes) {
            if (bytes + item.bytes() <= PAGE_BYTES) {
                whole.add(item.id());
                bytes += item.bytes();
            }
        }
        reading.makeRoom(bytes);
        Object all = sizes.stream().map(Size::id).toArray(UUID[]::new);
        return reading.list(
                "select case when id = any(?) then definition else " + BARE
                        + " end, revision from media where id = any(?) order by array_position(?, id)",
                MediaRows::row,
                whole.toArray(UUID[]::new),
                all,
                all);
    }

    /** Hands over whole items, of which it holds a bounded number of bytes at a time. */
    void forEach(List<UUID> ids, Consumer<Media> reader) {
        for (List<UUID> page : Pages.of(ids, 200)) {
            List<Size> sizes = sizes("id = any(?)", (Object) page.toArray(UUID[]::new));
            for (List<Size> part :
                    Pages.of(sizes, sizes.stream().mapToLong(Size::bytes).sum() <= PAGE_BYTES ? page.size() : 1)) {
                reading.makeRoom(part.stream().mapToLong(Size::bytes).sum());
                reading.list("select definition, revision from media where id = any(?)", MediaRows::row, (Object)
                                part.stream().map(Size::id).toArray(UUID[]::new))
                        .forEach(row -> reader.accept(row.media()));
            }
        }
    }

    private List<Size> sizes(String condition, @Nullable Object... parameters) {
        return reading.list(
                "select id, octet_length(definition::text) from media where " + condition,
                row -> new Size(row.getObject(1, UUID.class), row.getLong(2)),
                parameters);
    }

    private static Row row(ResultSet row) throws SQLException {
        return new Row(Json.read(row.getBytes(1), Media.class), row.getLong(2));
    }

    @Nullable
    Row find(UUID id) {
        sizes("id = ?", id).forEach(item -> reading.makeRoom(item.bytes()));
        return reading.list("select definition, revision from media where id = ?", MediaRows::row, id).stream()
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Row findBare(UUID id) {
        return bare("id = ?", id).stream().findFirst().orElse(null);
    }

    Row require(UUID id) {
        Row row = find(id);
        if (row == null) {
            throw Rejection.notFound("media item", id);
        }
        return row;
    }

    /** The item, then its ancestors, without their values; empty if there is no such item. */
    List<Media> lineage(@Nullable UUID id) {
        List<Media> lineage = new ArrayList<>();
        for (Row row = id == null ? null : findBare(id); row != null && lineage.size() <= Outline.MAX_DEPTH; ) {
            lineage.add(row.media());
            UUID parent = row.media().liveParent();
            row = parent == null ? null : findBare(parent);
        }
        return lineage;
    }

    boolean isTrashed(UUID id) {
        return lineage(id).stream().anyMatch(media -> media.trashedAt() != null);
    }

    /** The ids of a branch, a list for each level from its top down. */
    List<List<UUID>> levels(UUID top) {
        List<List<UUID>> levels = new ArrayList<>();
        for (List<UUID> level = List.of(top); !level.isEmpty() && levels.size() <= Outline.MAX_DEPTH; ) {
            levels.add(level);
            level = reading.list(
                    "select id from media where parent_id = any(?)", row -> row.getObject(1, UUID.class), (Object)
                            level.toArray(UUID[]::new));
        }
        return levels;
    }

    ContentType type(Media media) {
        return requireNonNull(reading.schema().contentType(media.mediaType()));
    }

    /** Takes the tree lock, and reads the item that an action is aimed at. */
    static Media lock(Edit edit, Target target) {
        edit.lockTree();
        Row row = new MediaRows(edit).require(target.id());
        target.check(row.revision());
        return row.media();
    }

    /** Stores the item, tells the replicas, and returns its revision. */
    static long write(Edit edit, Media media, String event) {
        MediaFile file = media.file();
        long revision = edit.list(
                        """
        insert into media (id, parent_id, media_type_id, sort_order, trashed_at, name_key, file_path, file_key, definition, revision)
        values (?, ?::uuid, ?, ?, ?::timestamptz, ?, ?, ?, ?::json, 1)
        on conflict (id) do update set (parent_id, media_type_id, sort_order, trashed_at, name_key, file_path, file_key, definition, revision) = (
            excluded.parent_id, excluded.media_type_id, excluded.sort_order, excluded.trashed_at, excluded.name_key,
            excluded.file_path, excluded.file_key, excluded.definition, media.revision + 1)
        returning revision
        """,
                        row -> row.getLong(1),
                        media.id(),
                        media.liveParent(),
                        media.mediaType(),
                        media.sortOrder(),
                        media.trashedAt(),
                        media.name().toLowerCase(Locale.ROOT),
                        file == null ? null : MediaFile.lookupForm(file.path()),
                        file == null ? null : file.key(),
                        Json.storable("values", media))
                .get(0);
        announce(edit, media, event);
        return revision;
    }

    static void announce(Edit edit, Media media, String event) {
        MediaFile file = media.file();
        edit.instruct(new Instruction(
                ItemKind.MEDIA.subject(media.id()),
                event,
                Json.write(Json.object()
                        .put("name", media.name())
                        .put("mediaType", new MediaRows(edit).type(media).alias())
                        .put("path", file == null ? null : file.path()))));
    }
}
