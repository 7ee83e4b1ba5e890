package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.store.Pages;
import antumbra.store.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Reads documents in the form in which an import takes them. */
@API(status = API.Status.INTERNAL)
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

    /** All of them in memory at once; see {@link #forEach}. */
    public List<ImportedDocument> read(List<UUID> ids) {
        List<ImportedDocument> documents = new ArrayList<>();
        forEach(ids, documents::add);
        return documents;
    }

    /** Hands over any number of documents, and holds the large values of only one at a time. */
    public void forEach(List<UUID> ids, Consumer<ImportedDocument> reader) {
        for (List<UUID> page : Pages.of(ids, 200)) {
            Map<UUID, List<ScheduleEntry>> schedules = ScheduleEntry.of(reading, page);
            DocumentRow.loadWhole(page)
                    .forEach(row -> reader.accept(exported(row, schedules.getOrDefault(row.id, List.of()))));
            reading.release();
        }
    }

    private static ImportedDocument exported(DocumentRow row, List<ScheduleEntry> schedule) {
        Content draft = row.draft();
        Content published = row.draftVersionId.equals(row.publishedVersionId) ? draft : row.published();
        boolean trashed = row.trashedAt != null;
        return new ImportedDocument(
                row.id,
                trashed ? row.trashedFrom : row.parentId,
                row.contentTypeId,
                row.sortOrder,
                trashed,
                row.restricted,
                row.createdAt,
                draft,
                published == null ? null : new Content(row.liveVariants(), published.values(), published.template()),
                schedule);
    }
}
