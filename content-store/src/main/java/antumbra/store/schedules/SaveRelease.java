package antumbra.store.schedules;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.store.Action;
import antumbra.store.Caller;
import antumbra.store.Edit;
import antumbra.store.documents.Cultures;
import antumbra.store.documents.Switch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Creates a release, or replaces one that has not gone live. Without a time it waits to be published by hand. */
@API(status = API.Status.INTERNAL)
public record SaveRelease(
        UUID id,
        boolean isNew,
        String name,
        List<Switch> items,
        @Nullable Moment publishAt) implements Action<UUID> {
    private static final int MAX_ITEMS = 2000;

    @Override
    public UUID apply(Edit edit) {
        edit.caller().requireEditor();
        requireItemsInBranch(edit);
        if (!isNew) {
            Release.lock(edit, id).requireUnpublished();
        }
        if (publishAt != null) {
            publishAt.requireFuture("publishAt", edit.now());
        }
        checkItems(edit);
        edit.update(
                """
                insert into release (id, name, items, state, due_at, zone, updated_by, updated_at)
                values (?, ?, ?::json, ?, ?::timestamptz, ?, ?, ?)
                on conflict (id) do update set (name, items, state, due_at, zone, failure, updated_by, updated_at) = (
                    excluded.name, excluded.items, excluded.state, excluded.due_at, excluded.zone, null,
                    excluded.updated_by, excluded.updated_at)
                """,
                id,
                Texts.name("name", name),
                Json.write(items),
                publishAt == null ? "draft" : "scheduled",
                publishAt == null ? null : publishAt.instant(),
                publishAt == null ? null : publishAt.zone(),
                edit.actor(),
                edit.now());
        Release.audit(edit, id, name, "saved");
        return id;
    }

    private void requireItemsInBranch(Edit edit) {
        if (edit.caller().branch() == null) {
            return;
        }
        edit.lockTree();
        List<UUID> ids = items.stream().map(Switch::documentId).toList();
        Set<UUID> inside = edit.caller().among(edit, ids);
        for (int i = 0; i < ids.size(); i++) {
            if (!inside.contains(ids.get(i))) {
                throw Caller.outside("items[" + i + "].documentId", ids.get(i));
            }
        }
    }

    private void checkItems(Edit edit) {
        if (items.size() > MAX_ITEMS) {
            throw Rejection.invalid("items", "a release can hold at most " + MAX_ITEMS + " documents.");
        }
        Object ids = items.stream().map(Switch::documentId).toArray(UUID[]::new);
        Set<UUID> unused = new HashSet<>(
                edit.list("select id from document where id = any(?)", row -> row.getObject(1, UUID.class), ids));
        for (int i = 0; i < items.size(); i++) {
            Switch item = items.get(i);
            if (!unused.remove(item.documentId())) {
                throw Rejection.invalid(
                        "items[" + i + "].documentId",
                        "the document " + item.documentId() + " does not exist, or is listed twice.");
            }
            if (List.of().equals(item.cultures())) {
                throw Rejection.invalid(
                        "items[" + i + "].cultures",
                        "name at least one language, or leave the list out for all of them.");
            }
            for (String culture : requireNonNullElse(item.cultures(), List.<String>of())) {
                Cultures.resolve(edit.schema(), "items[" + i + "].cultures", culture);
            }
        }
    }
}
