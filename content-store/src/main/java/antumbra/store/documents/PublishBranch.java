package antumbra.store.documents;

import antumbra.content.Variant;
import antumbra.store.Action;
import antumbra.store.Edit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a document and its descendants at one position, all or nothing.
 *
 * @param includeUnpublished false leaves alone the descendants that are not live, and everything beneath them
 */
@API(status = API.Status.INTERNAL)
public record PublishBranch(Target target, @Nullable List<String> cultures, boolean includeUnpublished)
        implements Action<Long> {
    @Override
    public Long apply(Edit edit) {
        edit.caller().requireEditor();
        edit.lockTree();
        DocumentRow top = target.lock(edit);
        Branch branch = Branch.of(edit, top.id);
        branch.lock(edit);
        // Every announcement is begun before any change, so that old paths do not see a renamed ancestor.
        List<List<UUID>> pages = branch.pages();
        List<Announcement> announcements =
                pages.stream().map(page -> new Announcement(edit, page)).toList();
        Publishing.requirePublishedParent(announcements.get(0).before(), top.id);
        Set<UUID> leftOut = new HashSet<>();
        for (int i = 0; i < pages.size(); i++) {
            List<DocumentRow> published = new ArrayList<>();
            for (DocumentRow document : DocumentRow.lockAll(pages.get(i))) {
                if (publish(edit, document, leftOut)) {
                    published.add(document);
                }
            }
            announcements.get(i).announce("published", published);
            edit.release();
        }
        return top.revision;
    }

    private boolean publish(Edit edit, DocumentRow document, Set<UUID> leftOut) {
        if (document.id.equals(target.id())) {
            Publishing.publish(edit, document, cultures);
            return true;
        }
        List<String> going = culturesOf(edit, document);
        boolean live = document.publishedVersionId != null;
        if (leftOut.contains(document.parentId) || (!live && (!includeUnpublished || going.isEmpty()))) {
            leftOut.add(document.id);
            return false;
        }
        if (going.isEmpty() || document.draftVersionId.equals(document.publishedVersionId)) {
            return false;
        }
        Publishing.publish(edit, document, going);
        return true;
    }

    /** A descendant is published in those of the languages asked for that it has. */
    private List<String> culturesOf(Edit edit, DocumentRow document) {
        if (!document.type(edit).variesByCulture()) {
            return List.of(edit.schema().defaultCulture());
        }
        List<Variant> variants = document.draftVariants();
        Set<String> going = Cultures.resolve(edit.schema(), cultures, variants);
        going.retainAll(Cultures.resolve(edit.schema(), null, includeUnpublished ? variants : document.liveVariants()));
        return List.copyOf(going);
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
