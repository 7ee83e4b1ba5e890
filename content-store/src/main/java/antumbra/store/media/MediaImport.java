package antumbra.store.media;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.Edit;
import antumbra.store.Growth;
import antumbra.store.Outcome;
import antumbra.store.Reading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Stores media items exactly as an export has them. An item that is already the same is left alone. */
@API(status = API.Status.INTERNAL)
public final class MediaImport {
    /** Where an imported item's file comes from. */
    public enum Origin {
        /** The import has just stored it. */
        STORED,
        /** The store held it, and no item had it. */
        ADOPTED,
        /** The site's own item had it when the import began. */
        KEPT
    }

    private final Edit edit;
    private final Growth growth = new Growth("media");
    private final MediaRows rows;
    private final Duration keepReplaced;
    private final List<UUID> moved = new ArrayList<>();

    public MediaImport(Edit edit, Duration keepReplaced) {
        edit.lockTree();
        this.edit = edit;
        this.keepReplaced = keepReplaced;
        rows = new MediaRows(edit);
    }

    /** Those of the ids that are media items of the site, all in memory at once; see {@link #forEach}. */
    public static List<Media> existing(Reading reading, Collection<UUID> ids) {
        List<Media> items = new ArrayList<>();
        forEach(reading, ids, items::add);
        return items;
    }

    /** Hands over any number of items, and holds a bounded number of bytes at a time. */
    public static void forEach(Reading reading, Collection<UUID> ids, Consumer<Media> reader) {
        new MediaRows(reading).forEach(List.copyOf(ids), reader);
    }

    /** As {@link #existing}, without the items' values. */
    public static List<Media> withoutValues(Reading reading, Collection<UUID> ids) {
        return new MediaRows(reading)
                .bare("id = any(?)", (Object) ids.toArray(UUID[]::new)).stream()
                        .map(MediaRows.Row::media)
                        .toList();
    }

    public static List<UUID> all(Reading reading) {
        return reading.list("select id from media order by id", row -> row.getObject(1, UUID.class));
    }

    public static List<UUID> branch(Reading reading, UUID top) {
        return new MediaRows(reading).levels(top).stream().flatMap(List::stream).toList();
    }

    /** The items whose files have these paths. */
    public static List<Media> atPaths(Reading reading, Collection<String> paths) {
        return existing(reading, idsAtPaths(reading, paths));
    }

    public static List<UUID> idsAtPaths(Reading reading, Collection<String> paths) {
        return reading.list(
                "select id from media where file_path = any(?)", row -> row.getObject(1, UUID.class), (Object)
                        paths.stream().map(MediaFile::lookupForm).toArray(String[]::new));
    }

    /**
     * Parents come before their children.
     *
     * @param ordered false keeps the site's sort order, and puts a new item last
     */
    public Outcome put(Media imported, boolean ordered, Origin origin) {
        MediaRows.Row row = rows.find(imported.id());
        Media old = row == null ? null : row.media();
        MediaFile had = old == null ? null : old.file();
        Media media = imported.placed(
                imported.parentId(),
                ordered
                        ? imported.sortOrder()
                        : old != null ? old.sortOrder() : new MediaPlacement(rows).nextSortOrder(imported.parentId()),
                imported.trashedAt() == null
                        ? null
                        : requireNonNullElse(old == null ? null : old.trashedAt(), edit.now()));
        if (old != null
                && Json.write(media.withFile(media.file(), old.updateDate())).equals(Json.write(old))) {
            return Outcome.UNCHANGED;
        }
        MediaLimits.check(edit, null, media);
        MediaFile file = media.file();
        String key = file == null ? null : file.key();
        if (key != null && origin == Origin.STORED) {
            LooseFiles.attach(edit, key);
        } else if (key != null
                && (origin == Origin.KEPT
                        ? had == null || !key.equals(had.key())
                        : !edit.list("select from loose_media_file where key = ?", found -> true, key)
                                .isEmpty())) {
            throw Rejection.conflict(
                    "The file of " + media.id() + " was replaced or deleted during the import; import again.");
        }
        if (had != null && had.key() != null && !had.key().equals(key)) {
            LooseFiles.detach(edit, had.key(), keepReplaced);
        }
        if (file != null && file.path().matches("\\d{1,15}/.*")) {
            edit.list(
                    "select setval('media_folder_number', greatest(last_value, ?)) from media_folder_number",
                    found -> true,
                    Long.parseLong(file.path().replaceFirst("/.*", "")));
        }
        if (old != null && !Objects.equals(old.liveParent(), media.liveParent())) {
            moved.add(media.id());
        }
        MediaRows.write(
                edit,
                old == null || media.updateDate().isAfter(old.updateDate()) ? media : media.withFile(file, edit.now()),
                "imported");
        edit.sql(connection -> growth.add(connection, 1));
        return old == null ? Outcome.CREATED : Outcome.CHANGED;
    }

    /** Call after the last item: an export that moves items can make a loop with the site's own. */
    public void finish() {
        for (UUID id : moved) {
            if (rows.lineage(id).size() + rows.levels(id).size() - 1 > Outline.MAX_DEPTH) {
                throw Rejection.conflict("The media item " + id + " would lie beneath itself, or too deep.");
            }
        }
    }
}
