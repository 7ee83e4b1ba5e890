package antumbra.store.media;

import antumbra.content.Outline;
import antumbra.media.Media;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rules for putting a media item beneath a parent. The caller holds the tree lock. */
record MediaPlacement(MediaRows rows) {
    /** The item as the parent's last child, under a name that no sibling has. */
    Media place(Media media, @Nullable UUID parentId) {
        check(media, parentId);
        Media placed = media.placed(parentId, nextSortOrder(parentId), null);
        return placed.edited(freeName(placed, media.name()), media.framing(), media.values(), media.updateDate());
    }

    int nextSortOrder(@Nullable UUID parentId) {
        return rows.reading()
                .list(
                        "select coalesce(max(sort_order) + 1, 0) from media where " + MediaRows.childrenOf(parentId),
                        row -> row.getInt(1),
                        parentId)
                .get(0);
    }

    /** The name itself if no sibling has it, else the name with the lowest free " (n)". */
    String freeName(Media media, String name) {
        String key = name.toLowerCase(Locale.ROOT);
        Set<String> taken = Set.copyOf(rows.reading()
                .list(
                        "select name_key from media where " + MediaRows.childrenOf(media.parentId())
                                + " and id <> ? and name_key >= ? and name_key < ?",
                        row -> row.getString(1),
                        media.parentId(),
                        media.id(),
                        key,
                        key + " )"));
        String free = name;
        for (int n = 1; taken.contains(free.toLowerCase(Locale.ROOT)); n++) {
            free = name + " (" + n + ")";
        }
        return free;
    }

    private void check(Media media, @Nullable UUID parentId) {
        ContentType type = rows.type(media);
        if (parentId == null) {
            if (!type.allowedAtRoot()) {
                throw Rejection.invalid(
                        "parentId", "an item of the type '" + type.alias() + "' is not allowed at the top level.");
            }
            return;
        }
        List<Media> above = rows.lineage(parentId);
        if (above.isEmpty() || above.stream().anyMatch(ancestor -> ancestor.trashedAt() != null)) {
            throw Rejection.invalid("parentId", "the media item " + parentId + " does not exist, or is in the trash.");
        }
        if (above.stream().anyMatch(ancestor -> ancestor.id().equals(media.id()))) {
            throw Rejection.invalid("parentId", "an item cannot be moved beneath itself.");
        }
        if (!rows.type(above.get(0)).allowsChild(type.id())) {
            throw Rejection.invalid(
                    "parentId",
                    "the type '" + rows.type(above.get(0)).alias() + "' does not allow children of the type '"
                            + type.alias() + "'.");
        }
        if (above.size() + rows.levels(media.id()).size() > Outline.MAX_DEPTH) {
            throw Rejection.invalid("parentId", "the tree can be at most " + Outline.MAX_DEPTH + " levels deep.");
        }
    }
}
