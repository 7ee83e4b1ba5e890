package antumbra.backoffice.imports;

import antumbra.cluster.Database;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Edit;
import antumbra.transfer.ImportReport;
import antumbra.transfer.Tally;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Imports and their outcomes. They are rows, so any backoffice can answer for one, also after a restart. */
@Singleton
final class ImportLog {
    private record Report(List<String> errors, List<String> warnings, Map<String, Tally> summary) {}

    private static final String CLOSE =
            "update site_import set state = ?, report = ?::json where id = ? and state = 'running'";

    // An import that is committing holds its row, and is passed over.
    private static final String ABANDON = """
            update site_import set state = 'failed', report = ?::json where id = (
                select id from site_import where id = ? and state = 'running'
                and seen_at < clock_timestamp() - interval '20 s' for update skip locked)
            """;

    private final Database database;

    ImportLog(Database database) {
        this.database = database;
    }

    void open(UUID id, boolean dryRun) {
        database.transaction(connection -> Sql.update(
                connection,
                "insert into site_import (id, state, dry_run, report) values (?, 'running', ?, ?::json)",
                id,
                dryRun,
                report(List.of(), List.of(), Map.of())));
    }

    void renew(Set<UUID> ids) {
        if (!ids.isEmpty()) {
            database.transaction(connection -> Sql.update(
                    connection,
                    "update site_import set seen_at = clock_timestamp() where id in (select id from site_import where id = any(?) for update skip locked)",
                    (Object) ids.toArray(UUID[]::new)));
        }
    }

    /** Records success inside the import's own transaction, so that the two cannot disagree. */
    void done(Edit edit, UUID id, ImportReport report) {
        if (edit.sql(connection -> done(connection, id, report)) == 0) {
            throw Rejection.conflict("The import had already been given up.");
        }
        edit.lastly((connection, position) ->
                Sql.update(connection, "update site_import set position = ? where id = ?", position, id));
    }

    void rehearsed(UUID id, ImportReport report) {
        database.transaction(connection -> done(connection, id, report));
    }

    void failed(UUID id, List<String> errors, List<String> warnings) {
        database.transaction(
                connection -> Sql.update(connection, CLOSE, "failed", report(errors, warnings, Map.of()), id));
    }

    Optional<ImportStatus> status(UUID id) {
        String abandoned =
                "The backoffice that ran this import stopped or lost its database. Nothing was changed; import again.";
        return database.transaction(connection -> {
            Sql.update(connection, ABANDON, report(List.of(abandoned), List.of(), Map.of()), id);
            return Sql.list(connection, "select * from site_import where id = ?", ImportLog::status, id).stream()
                    .findFirst();
        });
    }

    private static ImportStatus status(ResultSet row) throws SQLException {
        Report report = Json.read(row.getString("report"), Report.class);
        return new ImportStatus(
                row.getObject("id", UUID.class),
                row.getString("state"),
                row.getBoolean("dry_run"),
                row.getObject("position", Long.class),
                report.errors(),
                report.warnings(),
                report.summary());
    }

    private static int done(Connection connection, UUID id, ImportReport report) throws SQLException {
        return Sql.update(connection, CLOSE, "done", report(List.of(), report.warnings(), report.summary()), id);
    }

    private static String report(List<String> errors, List<String> warnings, Map<String, Tally> summary) {
        return Json.write(new Report(errors, warnings, summary));
    }
}
