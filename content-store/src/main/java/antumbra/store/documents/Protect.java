package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import org.apiguardian.api.API;

/** Keeps a branch from the public, or gives it back. It takes effect at once, without a publish. */
@API(status = API.Status.INTERNAL)
public record Protect(Target target, boolean restricted) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireEditor();
        DocumentRow document = target.lock(edit);
        if (document.restricted == restricted) {
            return document.revision;
        }
        Announcement announcement = new Announcement(edit, List.of(document.id));
        document.restricted = restricted;
        return announcement.announce(restricted ? "protected" : "unprotected", document);
    }
}
