package antumbra.local.client;

import antumbra.local.system.Await;
import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/** One import, from the upload to its report. */
public final class SiteImport {

    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(3);
    private static final Duration IMPORT_LIMIT = Duration.ofHours(2);

    /** Long enough for the backoffice or its database to restart. */
    private static final Duration OUTAGE_LIMIT = Duration.ofMinutes(1);

    private final ManagementApi api;
    private final String route;
    private final Consumer<String> progress;
    private final String id;
    private long lastShown = System.nanoTime();
    private JsonNode report;
    private long lastAnswer = System.nanoTime();

    private SiteImport(ManagementApi api, String route, JsonNode accepted, Consumer<String> progress) {
        this.route = route;
        this.progress = progress;
        if (!accepted.hasNonNull("id")) {
            throw new Failure("The backoffice took the import but gave no id for it.");
        }
        this.api = api;
        this.id = accepted.path("id").asText();
        this.report = accepted;
    }

    /** Sends a zip or a folder and waits for the outcome, which may be that the import failed. */
    public static ImportReport run(ManagementApi api, Path source, String query, Consumer<String> progress) {
        return await(api, "/imports", upload(api, source, query), progress);
    }

    /** Waits for an import that has been accepted, and whose state is beneath the route. */
    static ImportReport await(ManagementApi api, String route, JsonNode accepted, Consumer<String> progress) {
        SiteImport running = new SiteImport(api, route, accepted, progress);
        if (!Await.until(IMPORT_LIMIT, running::hasEnded)) {
            throw new Failure("Import " + running.id + " still runs after " + IMPORT_LIMIT.toHours() + " hours.");
        }
        return new ImportReport(running.report);
    }

    private static JsonNode upload(ManagementApi api, Path source, String query) {
        if (!Files.isDirectory(source)) {
            if (!Files.isRegularFile(source) || !Files.isReadable(source)) {
                throw new Failure("There is no readable zip or folder at " + source + ".");
            }
            return api.startImport(source, query);
        }
        try {
            Path zip = Files.createTempFile("antumbra-import-", ".zip");
            // For Ctrl-C, which skips the finally block.
            zip.toFile().deleteOnExit();
            try {
                FolderZip.write(source, zip);
                return api.startImport(zip, query);
            } finally {
                Disk.delete(zip);
            }
        } catch (IOException e) {
            throw new Failure("Cannot zip " + source, e);
        }
    }

    private boolean hasEnded() {
        try {
            report = api.importReport(route, id);
            lastAnswer = System.nanoTime();
        } catch (Unavailable e) {
            if (System.nanoTime() - lastAnswer > OUTAGE_LIMIT.toNanos()) {
                throw new Failure("The outcome of import " + id + " is unknown", e);
            }
            return false;
        }
        JsonNode step = report.path("progress");
        if (step.isObject() && System.nanoTime() - lastShown > PROGRESS_INTERVAL.toNanos()) {
            lastShown = System.nanoTime();
            progress.accept(step.path("step").asText()
                    + (step.path("total").asLong() == 0 ? "" : ": " + step.path("done") + " of " + step.path("total")));
        }
        String state = report.path("state").asText();
        return state.equals("done") || state.equals("failed");
    }
}
