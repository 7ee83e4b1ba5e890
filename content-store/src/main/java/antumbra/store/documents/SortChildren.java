package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Pages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts the listed children first, in that order. The others keep their order after them. */
public record SortChildren(@Nullable UUID parentId, List<UUID> first) implements Action<Integer> {
    @Override
    public Integer apply(Edit edit) {
        edit.lockTree();
        Map<UUID, Integer> current = new LinkedHashMap<>();
        edit.list(
                        "select id, sort_order from document where " + new Siblings(edit, parentId).condition()
                                + " order by sort_order, id",
                        row -> Map.entry(row.getObject(1, UUID.class), row.getInt(2)),
                        parentId)
                .forEach(child -> current.put(child.getKey(), child.getValue()));
        Map<UUID, Integer> wanted = new LinkedHashMap<>();
        for (UUID id : first) {
            if (!current.containsKey(id) || wanted.put(id, wanted.size()) != null) {
                throw Rejection.invalid("ids", id + " is not a child of that parent, or is listed twice.");
            }
        }
        current.keySet().forEach(id -> wanted.putIfAbsent(id, wanted.size()));
        List<UUID> changed = wanted.keySet().stream()
                .filter(id -> !Objects.equals(wanted.get(id), current.get(id)))
                .toList();
        for (List<UUID> page : Pages.of(changed, 200)) {
            List<DocumentRow> documents = DocumentRow.lockAll(page);
            DocumentRow.loadDrafts(documents);
            Announcement announcement = new Announcement(edit, page);
            documents.forEach(document -> document.sortOrder = requireNonNull(wanted.get(document.id)));
            announcement.announce("sorted", documents);
            edit.release();
        }
        return changed.size();
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
