package antumbra.backoffice.imports;

import antumbra.cluster.Database;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Edit;
import antumbra.transfer.ImportReport;
import antumbra.transfer.Progress;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Imports and their outcomes. They are rows, so any backoffice can answer for one, also after a restart. */
@Singleton
final class ImportLog {
    private record Report(Progress.@Nullable Step progress, List<String> errors, ImportReport outcome) {}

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
                running(new Progress())));
    }

    void renew(UUID id, Progress progress) {
        database.transaction(connection -> Sql.update(
                connection,
                "update site_import set seen_at = clock_timestamp(), report = ?::json where id = (select id from site_import where id = ? and state = 'running' for update skip locked)",
                running(progress),
                id));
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
        database.transaction(connection -> Sql.update(connection, CLOSE, "failed", failure(errors, warnings), id));
    }

    Optional<ImportStatus> status(UUID id) {
        String abandoned =
                "The backoffice that ran this import stopped or lost its database. Nothing was changed; import again.";
        return database.transaction(connection -> {
            Sql.update(connection, ABANDON, failure(List.of(abandoned), List.of()), id);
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
                report.progress(),
                report.errors(),
                report.outcome().warnings(),
                report.outcome().summary(),
                report.outcome().changes());
    }

    private static int done(Connection connection, UUID id, ImportReport report) throws SQLException {
        return Sql.update(connection, CLOSE, "done", Json.write(new Report(null, List.of(), report)), id);
    }

    private static String running(Progress progress) {
        return Json.write(new Report(progress.current(), List.of(), new ImportReport(List.of(), Map.of(), List.of())));
    }

    private static String failure(List<String> errors, List<String> warnings) {
        return Json.write(new Report(null, errors, new ImportReport(warnings, Map.of(), List.of())));
    }
}
