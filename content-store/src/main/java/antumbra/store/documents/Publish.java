package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Publishes a document's draft, in the given languages or in all that it has. */
@API(status = API.Status.INTERNAL)
public record Publish(Target target, @Nullable List<String> cultures) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireEditor();
        DocumentRow document = target.lock(edit);
        Announcement announcement = new Announcement(edit, List.of(document.id));
        Publishing.requirePublishedParent(announcement.before(), document.id);
        Publishing.publish(edit, document, cultures);
        return announcement.announce("published", document);
    }
}
