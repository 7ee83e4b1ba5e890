package antumbra.store.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.editors.ValueChecks;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Growth;
import antumbra.store.Outcome;
import antumbra.store.Pages;
import antumbra.store.Reading;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Stores documents exactly as an export has them, without the rules that guide editors: names, order and states
 * survive. Their versions are first staged unseen, a page to a transaction and under no lock. One last transaction then
 * switches them all on.
 */
@API(status = API.Status.INTERNAL)
public final class DocumentImport {
    private final UUID staging = UUID.randomUUID();
    private final List<StagedDocument> staged = new ArrayList<>();
    private final ValueChecks checks;

    /** @param checks by the schema as it will be */
    public DocumentImport(ValueChecks checks) {
        this.checks = checks;
    }

    /** Those of the ids that are documents of the site. */
    public static Map<UUID, Standing> existing(Reading reading, Collection<UUID> ids) {
        Ancestry ancestry = new Ancestry(reading, ids);
        return ids.stream()
                .filter(id -> ancestry.outline(id) != null)
                .collect(Collectors.toMap(
                        id -> id, id -> new Standing(ancestry.isTrashed(id), ancestry.isRestricted(id))));
    }

    /** Stages a few hundred documents, parents before children, and says what will become of each. */
    public Action<List<Outcome>> stage(List<ImportedDocument> page) {
        return Action.bulk(edit -> {
            edit.update("insert into staging (id) values (?) on conflict do nothing", staging);
            List<UUID> ids = page.stream().map(ImportedDocument::id).toList();
            Map<UUID, DocumentRow> rows =
                    DocumentRow.loadWhole(ids).stream().collect(Collectors.toMap(row -> row.id, row -> row));
            Map<UUID, List<ScheduleEntry>> schedules = ScheduleEntry.of(edit, ids);
            List<Outcome> outcomes = new ArrayList<>();
            for (ImportedDocument document : page) {
                DocumentRow row = rows.get(document.id());
                boolean same = row != null && matches(row, schedules.getOrDefault(row.id, List.of()), document);
                outcomes.add(row == null ? Outcome.CREATED : same ? Outcome.UNCHANGED : Outcome.CHANGED);
                if (!same) {
                    staged.add(StagedDocument.of(edit, document, row, staging, checks));
                }
            }
            return outcomes;
        });
    }

    public int stagedCount() {
        return staged.size();
    }

    /** Puts everything that was staged in its place. The schema must have been stored. */
    public void switchOn(Edit edit, IntConsumer progress) {
        edit.lockTree();
        if (edit.list("delete from staging where id = ? returning id", row -> true, staging)
                        .isEmpty()
                && !staged.isEmpty()) {
            throw Rejection.conflict("The import took so long that it was given up.");
        }
        List<UUID> moved = new ArrayList<>();
        Growth growth = new Growth("document, document_version");
        for (List<StagedDocument> page : Pages.of(staged, 500)) {
            switchOn(edit, page, moved);
            edit.sql(connection -> growth.add(connection, page.size()));
            progress.accept(page.size());
        }
        // An export that moves documents can push the site's own too deep.
        for (UUID id : moved) {
            if (new Ancestry(edit, List.of(id)).lineage(id).size()
                            + Branch.of(edit, id).height()
                            - 1
                    > Outline.MAX_DEPTH) {
                throw tooDeep(id);
            }
        }
    }

    private static void switchOn(Edit edit, List<StagedDocument> page, List<UUID> moved) {
        List<UUID> ids = page.stream().map(document -> document.place().id()).toList();
        Map<UUID, DocumentRow> rows =
                DocumentRow.lockAll(ids).stream().collect(Collectors.toMap(row -> row.id, row -> row));
        Announcement announcement = new Announcement(edit, rows.keySet());
        List<DocumentRow> written = new ArrayList<>();
        // New rows go in first, since an existing one may be moved beneath them.
        for (StagedDocument document :
                page.stream().sorted(Comparator.comparing(one -> !one.isNew())).toList()) {
            ImportedDocument place = document.place();
            if (document.isNew() == rows.containsKey(place.id())) {
                throw Rejection.conflict(
                        "The document " + place.id() + " was created or deleted during the import; import again.");
            }
            DocumentRow row = rows.getOrDefault(place.id(), new DocumentRow());
            boolean arrives = document.isNew() || !Objects.equals(row.parentId, place.parentId());
            if (arrives && !document.isNew()) {
                moved.add(row.id);
            }
            row.sortOrder = place.sortOrder() != null
                    ? place.sortOrder()
                    : arrives ? new Siblings(edit, place.parentId()).nextSortOrder() : row.sortOrder;
            document.applyTo(row, edit.now());
            if (document.isNew()) {
                row.persist();
            }
            if (place.schedule() != null
                    && !(document.isNew() && place.schedule().isEmpty())) {
                ScheduleEntry.replace(edit, row.id, place.schedule());
            }
            written.add(row);
        }
        Ancestry after = announcement.announce("imported", written);
        ids.stream().filter(id -> after.lineage(id).isEmpty()).findFirst().ifPresent(id -> {
            throw tooDeep(id);
        });
        edit.release();
    }

    /** Removes what was staged, unless it has been switched on. */
    public Action<Integer> discard() {
        return Action.bulk(edit -> edit.sql(connection -> discard(connection, "id = ?", staging)));
    }

    /** Removes what imports that a crash ended had staged. */
    public static int discardAbandoned(Connection connection) throws SQLException {
        return discard(connection, "started_at < now() - ?::interval", "1 day");
    }

    private static int discard(Connection connection, String condition, Object parameter) throws SQLException {
        return Sql.update(
                connection,
                "with ended as (delete from staging where " + condition
                        + " returning id) delete from document_version where staging_id in (table ended)",
                parameter);
    }

    private static Rejection tooDeep(UUID id) {
        return Rejection.conflict("The document " + id + " would lie beneath itself, or make the tree more than "
                + Outline.MAX_DEPTH + " levels deep.");
    }

    private static boolean matches(DocumentRow row, List<ScheduleEntry> schedule, ImportedDocument document) {
        Content published = row.published();
        Content imported = document.published();
        return row.contentTypeId.equals(document.contentType())
                && row.sortOrder == requireNonNullElse(document.sortOrder(), row.sortOrder)
                && row.restricted == requireNonNullElse(document.restricted(), row.restricted)
                && row.createdAt.equals(document.createDate().truncatedTo(ChronoUnit.MICROS))
                && (row.trashedAt != null) == document.trashed()
                && Objects.equals(document.trashed() ? row.trashedFrom : row.parentId, document.parentId())
                && Set.copyOf(schedule).equals(Set.copyOf(requireNonNullElse(document.schedule(), schedule)))
                && row.draft().saysTheSameAs(document.draft())
                && (published == null || imported == null
                        ? published == null && imported == null
                        : published.saysTheSameAs(imported));
    }
}
