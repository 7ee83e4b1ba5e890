package antumbra.store.schedules;

import static java.util.Objects.requireNonNull;

import antumbra.model.Rejection;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.documents.PublishBatch;
import antumbra.store.documents.Switch;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries out schedules that are due, at one position. One that is refused keeps its reason, and stops no other. */
record RunSchedules(List<UUID> ids) implements Action<Integer> {
    /** @param language null for the mandatory ones, which can only go live together, and for a schedule of all */
    private record Slot(
            UUID document,
            Switch.Direction action,
            @Nullable String language) {}

    private record Due(UUID id, Slot slot, @Nullable String culture) {}

    @Override
    public Integer apply(Edit edit) {
        List<UUID> documents =
                due(edit).stream().map(due -> due.slot().document()).distinct().toList();
        if (documents.size() > 1 && !edit.tryLockTree()) {
            throw Rejection.conflict("The tree is locked, so the documents must go one at a time.");
        }
        PublishBatch batch = new PublishBatch(edit, documents);
        // Read again under the documents' locks: an editor or another leader may have come first.
        Map<Slot, List<Due>> slots = due(edit).stream()
                .sorted(Comparator.comparing(due -> due.slot().language() != null))
                .collect(Collectors.groupingBy(Due::slot, LinkedHashMap::new, Collectors.toList()));
        Map<Switch, List<Due>> switches = new LinkedHashMap<>();
        slots.forEach((slot, dues) -> {
            boolean all = dues.stream().anyMatch(due -> due.culture() == null);
            switches.put(
                    new Switch(
                            slot.document(),
                            slot.action(),
                            all
                                    ? null
                                    : dues.stream()
                                            .map(due -> requireNonNull(due.culture()))
                                            .toList()),
                    dues);
        });
        batch.make(switches.keySet())
                .forEach((failed, reason) -> fail(
                        edit,
                        requireNonNull(switches.get(failed)).stream()
                                .map(Due::id)
                                .toList(),
                        reason));
        edit.update("delete from document_schedule where id = any(?) and failure is null", (Object)
                ids.toArray(UUID[]::new));
        return switches.size();
    }

    static void fail(Edit edit, List<UUID> ids, String reason) {
        edit.update("update document_schedule set failure = ? where id = any(?)", reason, ids.toArray(UUID[]::new));
    }

    private static @Nullable String unlessMandatory(Schema schema, @Nullable String culture) {
        Language language = culture == null ? null : schema.language(culture);
        return language != null && language.mandatory() ? null : culture;
    }

    private List<Due> due(Edit edit) {
        Schema schema = edit.schema();
        return edit.list(
                "select id, document_id, action, culture from document_schedule where id = any(?) and failure is null",
                row -> new Due(
                        row.getObject(1, UUID.class),
                        new Slot(
                                row.getObject(2, UUID.class),
                                Switch.Direction.of(row.getString(3)),
                                unlessMandatory(schema, row.getString(4))),
                        row.getString(4)),
                (Object) ids.toArray(UUID[]::new));
    }
}
