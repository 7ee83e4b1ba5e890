package antumbra.store.media;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Creates a media item as its parent's last child. Like every media action, it returns the revision.
 *
 * @param mediaType null for the one that suits the file, or without a file for a folder
 * @param file as {@link MediaFileManager#store} returned it
 */
@API(status = API.Status.INTERNAL)
public record CreateMedia(
        UUID id,
        @Nullable String mediaType,
        @Nullable UUID parentId,
        MediaEdit content,
        @Nullable MediaFile file) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.lockTree();
        MediaRows rows = new MediaRows(edit);
        if (id.equals(Outline.NO_PARENT) || rows.findBare(id) != null) {
            throw new Rejection(ProblemCode.ALREADY_EXISTS, "id", "the id " + id + " is taken.");
        }
        MediaRows.Row parent = parentId == null ? null : rows.findBare(parentId);
        ContentType type = MediaTypes.choose(edit, mediaType, file, parent == null ? null : rows.type(parent.media()));
        if (file != null) {
            if (!rows.bare("file_path = ?", MediaFile.lookupForm(file.path())).isEmpty()) {
                throw Rejection.conflict(
                        "Another item has the path " + Rejection.quote(file.path()) + "; upload the file again.");
            }
            LooseFiles.attach(edit, requireNonNull(file.key()));
        }
        Media blank = new Media(
                id,
                null,
                type.id(),
                0,
                null,
                Texts.name("name", content.name()),
                edit.now(),
                edit.now(),
                file,
                Framing.NONE,
                List.of());
        return MediaRows.write(edit, new MediaPlacement(rows).place(content.applyTo(blank, edit), parentId), "created");
    }
}
