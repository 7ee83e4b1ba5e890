package antumbra.store.media;

import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Target;
import org.apiguardian.api.API;

/** Changes a media item's name, values, focal point or crops. */
@API(status = API.Status.INTERNAL)
public record SaveMedia(Target target, MediaEdit content) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        Media media = MediaRows.lock(edit, target);
        Media edited = content.applyTo(media, edit);
        return Json.write(edited).equals(Json.write(media))
                ? new MediaRows(edit).require(media.id()).revision()
                : MediaRows.write(edit, edited.withFile(edited.file(), edit.now()), "saved");
    }
}
