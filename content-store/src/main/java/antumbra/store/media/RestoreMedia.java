package antumbra.store.media;

import antumbra.media.Media;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Target;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Takes a branch of media out of the trash.
 *
 * @param parentId null for where it was
 */
@API(status = API.Status.INTERNAL)
public record RestoreMedia(Target target, @Nullable UUID parentId) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        Media media = MediaRows.lock(edit, target);
        MediaRows rows = new MediaRows(edit);
        if (!rows.isTrashed(media.id())) {
            throw new Rejection(
                    ProblemCode.NOT_IN_TRASH, null, "The media item " + media.id() + " is not in the trash.");
        }
        Media placed = new MediaPlacement(rows).place(media, parentId == null ? media.parentId() : parentId);
        return MediaRows.write(
                edit,
                parentId == null ? placed.placed(placed.parentId(), media.sortOrder(), null) : placed,
                "restored");
    }
}
