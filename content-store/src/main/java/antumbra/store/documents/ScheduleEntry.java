package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.queue.Sql;
import antumbra.store.Edit;
import antumbra.store.Reading;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One line of a document's schedule.
 *
 * @param culture null for every language
 * @param failure why it could not be carried out
 */
@API(status = API.Status.INTERNAL)
public record ScheduleEntry(
        @Nullable String culture,
        Switch.Direction action,
        Instant dueAt,
        @Nullable String zone,
        @Nullable String failure) {
    static Map<UUID, List<ScheduleEntry>> of(Reading reading, List<UUID> documents) {
        return reading
                .list(
                        "select * from document_schedule where document_id = any(?) order by due_at, action, culture",
                        row -> Map.entry(
                                row.getObject("document_id", UUID.class),
                                new ScheduleEntry(
                                        row.getString("culture"),
                                        Switch.Direction.of(row.getString("action")),
                                        requireNonNull(Sql.instant(row, "due_at")),
                                        row.getString("zone"),
                                        row.getString("failure"))),
                        (Object) documents.toArray(UUID[]::new))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    static void replace(Edit edit, UUID document, List<ScheduleEntry> entries) {
        edit.update("delete from document_schedule where document_id = ?", document);
        for (ScheduleEntry entry : entries) {
            edit.update(
                    "insert into document_schedule (document_id, culture, action, due_at, zone, created_by, failure) values (?, ?, ?, ?, ?, ?, ?)",
                    document,
                    entry.culture(),
                    entry.action().toString(),
                    entry.dueAt(),
                    entry.zone(),
                    edit.actor(),
                    entry.failure());
        }
    }
}
