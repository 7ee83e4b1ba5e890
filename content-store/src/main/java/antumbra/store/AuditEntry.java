package antumbra.store;

import static java.util.Objects.requireNonNull;

import antumbra.model.Json;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Who did what, and when. It is written in the action's own transaction. */
@API(status = API.Status.INTERNAL)
public record AuditEntry(long id, Instant at, String actor, String kind, UUID subject, String event, JsonNode details) {
    private static final String WRITE = """
            insert into audit_entry (at, actor, kind, subject, event, details)
            select ?, ?, kind, subject, event, details::json
            from unnest(?::text[], ?::uuid[], ?::text[], ?::text[]) as entry (kind, subject, event, details)
            """;

    static void write(Connection connection, Instant at, String actor, List<Instruction> entries) throws SQLException {
        for (List<Instruction> page : Pages.of(entries, 1000)) {
            Function<Function<Instruction, String>, Object> column =
                    field -> page.stream().map(field).toArray(String[]::new);
            Sql.update(
                    connection,
                    WRITE,
                    at,
                    actor,
                    column.apply(entry -> entry.subject().kind()),
                    column.apply(entry -> entry.subject().id().toString()),
                    column.apply(Instruction::event),
                    column.apply(Instruction::details));
        }
    }

    /** Newest first, from just before an entry: about one item, or about everything but the hidden kinds. */
    public static List<AuditEntry> list(
            Reading reading, Caller caller, List<String> hiddenKinds, @Nullable UUID subject, long before, int take) {
        String about = subject == null ? "?::uuid is null" : "subject = ?";
        return reading.list(
                "select * from audit_entry where " + about + " and " + caller.condition("subject")
                        + " and kind <> all(?) and id < ? order by id desc limit ?",
                row -> new AuditEntry(
                        row.getLong("id"),
                        requireNonNull(Sql.instant(row, "at")),
                        row.getString("actor"),
                        row.getString("kind"),
                        row.getObject("subject", UUID.class),
                        row.getString("event"),
                        Json.read(row.getString("details"), JsonNode.class)),
                subject,
                caller.branch(),
                hiddenKinds.toArray(String[]::new),
                before,
                take);
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static List<AuditEntry> list(
            Reading reading,
            Territory territory,
            List<String> hiddenKinds,
            @Nullable UUID subject,
            long before,
            int take) {
        return list(reading, territory.asCaller(), hiddenKinds, subject, before, take);
    }
}
