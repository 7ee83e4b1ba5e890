package antumbra.delivery.state;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeSet;
import java.util.UUID;

/** Media items in order, by name and by the path of their file. All names and paths are in lower case. */
record MediaIndex(
        Map<UUID, TreeSet<Media>> byParent,
        Map<TreeIndex.Address, TreeSet<Media>> byName,
        Map<String, TreeSet<Media>> byFile) {
    static final MediaIndex EMPTY = new MediaIndex(HashMap.empty(), HashMap.empty(), HashMap.empty());
    static final TreeSet<Media> NONE = TreeSet.empty(Media.SIBLING_ORDER);

    /** With the item filed, or taken out. */
    MediaIndex changed(Summary summary, boolean present) {
        if (!(summary.value() instanceof Media media) || media.trashedAt() != null) {
            return this;
        }
        UUID parent = requireNonNullElse(media.parentId(), Outline.NO_PARENT);
        MediaFile file = media.file();
        return new MediaIndex(
                TreeIndex.changed(byParent, parent, NONE, media, present),
                TreeIndex.changed(
                        byName,
                        new TreeIndex.Address(parent, MediaFile.lookupForm(media.name())),
                        NONE,
                        media,
                        present),
                file == null
                        ? byFile
                        : TreeIndex.changed(byFile, MediaFile.lookupForm(file.path()), NONE, media, present));
    }
}
