package antumbra.store.media;

import antumbra.media.Media;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Target;
import org.apiguardian.api.API;

/** Moves a branch of media to the trash. Its files stay stored, and are no longer served. */
@API(status = API.Status.INTERNAL)
public record TrashMedia(Target target) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        Media media = MediaRows.lock(edit, target);
        MediaRows rows = new MediaRows(edit);
        return rows.isTrashed(media.id())
                ? rows.require(media.id()).revision()
                : MediaRows.write(edit, media.placed(media.parentId(), media.sortOrder(), edit.now()), "trashed");
    }
}
