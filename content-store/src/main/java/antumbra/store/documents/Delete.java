package antumbra.store.documents;

import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/** Deletes a branch and all its versions for good, and returns how many documents that was. */
@API(status = API.Status.INTERNAL)
public record Delete(Target target) implements Action<Integer> {
    @Override
    public Integer apply(Edit edit) {
        edit.caller().requireMovable(target.id());
        edit.caller().requireEditor();
        edit.lockTree();
        return deleteBranch(edit, target.lock(edit).id);
    }

    /** The caller holds the tree lock, and has checked that this may be done. */
    static int deleteBranch(Edit edit, UUID top) {
        Branch branch = Branch.of(edit, top);
        branch.lock(edit);

        List<List<UUID>> pages = new ArrayList<>(branch.pages());
        // Children first, so that each page still has its ancestors.
        Collections.reverse(pages);
        for (List<UUID> page : pages) {
            List<DocumentRow> documents = DocumentRow.lockAll(page);
            DocumentRow.loadNames(edit, documents);
            new Announcement(edit, page).announceDeletion(documents);
            edit.release();
            DocumentRow.delete("id in ?1", page);
            VersionRow.delete("documentId in ?1", page);
        }
        edit.documentsDeleted(Set.copyOf(branch.ids()));
        return branch.ids().size();
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
