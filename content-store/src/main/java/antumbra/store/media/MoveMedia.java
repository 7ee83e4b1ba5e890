package antumbra.store.media;

import antumbra.media.Media;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Target;
import java.util.Objects;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Makes a media item the last child of another, or the last at the top level. The URLs of files stay. */
@API(status = API.Status.INTERNAL)
public record MoveMedia(Target target, @Nullable UUID parentId) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        Media media = MediaRows.lock(edit, target);
        MediaRows rows = new MediaRows(edit);
        if (rows.isTrashed(media.id())) {
            throw new Rejection(
                    ProblemCode.IN_TRASH, null, "The media item " + media.id() + " is in the trash; restore it first.");
        }
        return Objects.equals(media.parentId(), parentId)
                ? rows.require(media.id()).revision()
                : MediaRows.write(edit, new MediaPlacement(rows).place(media, parentId), "moved");
    }
}
