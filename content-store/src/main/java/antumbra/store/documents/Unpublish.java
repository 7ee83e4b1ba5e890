package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Withdraws a document in the given languages, or in all. Its descendants go out of sight with it. */
@API(status = API.Status.INTERNAL)
public record Unpublish(Target target, @Nullable List<String> cultures) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireEditor();
        DocumentRow document = target.lock(edit);
        if (document.publishedVersionId == null) {
            return document.revision;
        }
        Announcement announcement = new Announcement(edit, List.of(document.id));
        Publishing.unpublish(edit, document, cultures);
        return announcement.announce("unpublished", document);
    }
}
