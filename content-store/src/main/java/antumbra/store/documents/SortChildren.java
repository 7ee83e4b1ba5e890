package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Pages;
import antumbra.store.SiblingOrder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Puts the listed children first, in that order. The others keep their order after them. */
@API(status = API.Status.INTERNAL)
public record SortChildren(@Nullable UUID parentId, List<UUID> first) implements Action<Integer> {
    @Override
    public Integer apply(Edit edit) {
        edit.lockTree();
        edit.requireInBranch("parentId", parentId);
        WriterLimits.requireUnreleasedChildren(edit, parentId);
        Map<UUID, Integer> wanted =
                SiblingOrder.changes(edit, "document", new Siblings(edit, parentId).condition(), parentId, first);
        List<UUID> changed = List.copyOf(wanted.keySet());
        for (List<UUID> page : Pages.of(changed, 200)) {
            List<DocumentRow> documents = DocumentRow.lockAll(page);
            DocumentRow.loadNames(edit, documents);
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
