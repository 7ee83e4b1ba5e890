package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.store.Reading;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Reads documents in the form in which an import takes them. */
public record DocumentExport(Reading reading) {
    public List<UUID> all() {
        return reading.list("select id from document order by id", row -> row.getObject(1, UUID.class));
    }

    public List<UUID> branch(UUID top) {
        return Branch.of(reading, top).ids();
    }

    /** Those of the ids that are documents, and all their ancestors. */
    public Set<UUID> withAncestors(List<UUID> ids) {
        Ancestry ancestry = new Ancestry(reading, ids);
        return ids.stream()
                .flatMap(id -> ancestry.lineage(id).stream())
                .map(Outline::id)
                .collect(Collectors.toSet());
    }

    /** A few hundred at a time. */
    public List<ImportedDocument> read(List<UUID> ids) {
        Map<UUID, List<ScheduleEntry>> schedules = ScheduleEntry.of(reading, ids);
        List<ImportedDocument> documents = DocumentRow.loadWhole(ids).stream()
                .map(row -> {
                    Content published = row.published();
                    boolean trashed = row.trashedAt != null;
                    return new ImportedDocument(
                            row.id,
                            trashed ? row.trashedFrom : row.parentId,
                            row.contentTypeId,
                            row.sortOrder,
                            trashed,
                            row.restricted,
                            row.createdAt,
                            row.draft(),
                            published == null
                                    ? null
                                    : new Content(row.liveVariants(), published.values(), published.template()),
                            schedules.getOrDefault(row.id, List.of()));
                })
                .toList();
        reading.release();
        return documents;
    }
}
