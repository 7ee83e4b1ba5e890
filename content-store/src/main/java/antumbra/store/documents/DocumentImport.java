package antumbra.store.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.model.Rejection;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Stores documents exactly as an export has them, without the rules that guide editors: names, order and states
 * survive. A document that is already the same is left alone.
 */
public final class DocumentImport {
    private final Edit edit;
    private final List<UUID> moved = new ArrayList<>();

    public DocumentImport(Edit edit) {
        edit.lockTree();
        this.edit = edit;
    }

    /** Which of the ids are documents of the site. */
    public Set<UUID> existing(Collection<UUID> ids) {
        Object array = ids.toArray(UUID[]::new);
        return Set.copyOf(
                edit.list("select id from document where id = any(?)", row -> row.getObject(1, UUID.class), array));
    }

    /** Stores a page of a few hundred documents, parents before children, and says what became of each. */
    public List<Outcome> put(List<ImportedDocument> page) {
        List<UUID> ids = page.stream().map(ImportedDocument::id).toList();
        Map<UUID, DocumentRow> rows =
                DocumentRow.lockAll(ids).stream().collect(Collectors.toMap(row -> row.id, row -> row));
        Announcement announcement = new Announcement(edit, rows.keySet());
        List<DocumentRow> written = new ArrayList<>();
        List<DocumentRow> created = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        for (ImportedDocument document : page) {
            DocumentRow row = rows.get(document.id());
            outcomes.add(row == null ? Outcome.CREATED : matches(row, document) ? Outcome.UNCHANGED : Outcome.CHANGED);
            if (row == null) {
                created.add(write(new DocumentRow(), document, true));
            } else if (outcomes.get(outcomes.size() - 1) == Outcome.CHANGED) {
                if (!Objects.equals(row.parentId, document.parentId())) {
                    moved.add(row.id);
                }
                written.add(row);
            }
        }
        // New rows go in after all their versions, so that each table's inserts are batched, and before any
        // existing row is moved beneath one.
        created.forEach(row -> row.persist());
        Map<UUID, ImportedDocument> byId =
                page.stream().collect(Collectors.toMap(ImportedDocument::id, document -> document));
        written.forEach(row -> write(row, requireNonNull(byId.get(row.id)), false));
        written.addAll(created);
        announcement.announce("imported", written);
        requireRooted(written.stream().map(row -> row.id).toList());
        edit.release();
        return outcomes;
    }

    /** Call after the last page: an export that moves documents can push the site's own too deep. */
    public void finish() {
        for (UUID id : moved) {
            if (new Ancestry(edit, List.of(id)).lineage(id).size()
                            + Branch.of(edit, id).height()
                            - 1
                    > Outline.MAX_DEPTH) {
                throw tooDeep(id);
            }
        }
    }

    private void requireRooted(List<UUID> ids) {
        Ancestry ancestry = new Ancestry(edit, ids);
        for (UUID id : ids) {
            if (ancestry.lineage(id).isEmpty()) {
                throw tooDeep(id);
            }
        }
    }

    private static Rejection tooDeep(UUID id) {
        return Rejection.conflict("The document " + id + " would lie beneath itself, or make the tree more than "
                + Outline.MAX_DEPTH + " levels deep.");
    }

    private DocumentRow write(DocumentRow row, ImportedDocument document, boolean isNew) {
        row.id = document.id();
        row.contentTypeId = document.contentType();
        row.sortOrder = document.sortOrder();
        row.createdAt = document.createDate().truncatedTo(ChronoUnit.MICROS);
        row.parentId = document.trashed() ? null : document.parentId();
        row.trashedFrom = document.trashed() ? document.parentId() : null;
        row.trashedAt = document.trashed() ? requireNonNullElse(row.trashedAt, edit.now()) : null;
        if (isNew || !row.draft().saysTheSameAs(document.draft())) {
            row.writeDraft(edit, document.draft());
        }
        row.writePublished(edit, document.published(), Variant::updateDate);
        return row;
    }

    private static boolean matches(DocumentRow row, ImportedDocument document) {
        Content published = row.published();
        Content imported = document.published();
        return row.contentTypeId.equals(document.contentType())
                && row.sortOrder == document.sortOrder()
                && row.createdAt.equals(document.createDate().truncatedTo(ChronoUnit.MICROS))
                && (row.trashedAt != null) == document.trashed()
                && Objects.equals(document.trashed() ? row.trashedFrom : row.parentId, document.parentId())
                && row.draft().saysTheSameAs(document.draft())
                && (published == null || imported == null
                        ? published == null && imported == null
                        : published.saysTheSameAs(imported));
    }
}
