package antumbra.store.schedules;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.Cultures;
import antumbra.store.documents.Switch;
import antumbra.store.documents.Target;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a document's schedule in one language, or its schedule for all languages. What goes live is the draft as it
 * is at that instant.
 */
@API(status = API.Status.INTERNAL)
public record SetSchedule(
        Target target,
        @Nullable String culture,
        @Nullable Moment publishAt,
        @Nullable Moment unpublishAt) implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireEditor();
        String language = culture == null ? null : Cultures.resolve(edit.schema(), "culture", culture);
        if (publishAt != null && unpublishAt != null && !unpublishAt.instant().isAfter(publishAt.instant())) {
            throw Rejection.invalid("unpublishAt", "it must be later than publishAt.");
        }
        target.lock(edit, publishAt != null);
        edit.update(
                "delete from document_schedule where document_id = ? and culture is not distinct from ?::text",
                target.id(),
                language);
        add(edit, language, Switch.Direction.PUBLISH, publishAt);
        add(edit, language, Switch.Direction.UNPUBLISH, unpublishAt);
        ObjectNode details = Json.object()
                .put("culture", language)
                .putPOJO("publishAt", publishAt)
                .putPOJO("unpublishAt", unpublishAt);
        edit.audit(new Instruction(ItemKind.DOCUMENT.subject(target.id()), "scheduled", Json.write(details)));
        return target.revise();
    }

    private void add(Edit edit, @Nullable String language, Switch.Direction action, @Nullable Moment at) {
        if (at != null) {
            at.requireFuture(action + "At", edit.now());
            edit.update(
                    "insert into document_schedule (document_id, culture, action, due_at, zone, created_by) values (?, ?, ?, ?, ?, ?)",
                    target.id(),
                    language,
                    action.toString(),
                    at.instant(),
                    at.zone(),
                    edit.actor());
        }
    }
}
