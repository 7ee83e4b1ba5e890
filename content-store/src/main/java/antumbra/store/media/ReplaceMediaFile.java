package antumbra.store.media;

import static java.util.Objects.requireNonNull;

import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Target;
import java.time.Duration;
import org.apiguardian.api.API;

/**
 * Gives an item other bytes at the same URL. Its focal point and crops stay.
 *
 * @param file as {@link MediaFileManager#store} returned it
 * @param keepOld how long the old file stays, for replicas that are behind and downloads that are under way
 */
@API(status = API.Status.INTERNAL)
public record ReplaceMediaFile(Target target, MediaFile file, Duration keepOld) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        Media media = MediaRows.lock(edit, target);
        MediaFile old = media.file();
        MediaFile replacement = old == null ? file : file.at(old.path(), file.key());
        MediaTypes.requireFit(edit.schema(), new MediaRows(edit).type(media), replacement);
        LooseFiles.attach(edit, requireNonNull(file.key()));
        if (old != null && old.key() != null) {
            LooseFiles.detach(edit, old.key(), keepOld);
        }
        return MediaRows.write(edit, media.withFile(replacement, edit.now()), "replaced");
    }
}
