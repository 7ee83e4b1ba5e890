package antumbra.local.up;

import antumbra.local.client.ImportReport;
import antumbra.local.client.ManagementApi;
import antumbra.local.client.SiteImport;
import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** Loads the sample at most once for each data folder, and never into a database that has been written to. */
record SampleSite(Path marker, Installation installation, Console console) {

    void decline() {
        settle("The cluster was started with --empty.");
    }

    /** Returns the position of the load, if there was one. The marker comes last, so a broken load is tried again. */
    OptionalLong loadIfDue(ManagementApi api) {
        if (Files.exists(marker)) {
            return OptionalLong.empty();
        }
        if (api.cluster().path("head").asLong(-1) != 0) {
            settle("The database already had content.");
            return OptionalLong.empty();
        }
        console.say("Loading the sample site.");
        ImportReport report = SiteImport.run(api, installation.sampleSite(), "", step -> {});
        if (!report.succeeded()) {
            throw new Failure("The sample site did not load (--empty skips it): " + String.join("; ", report.errors()));
        }
        settle("It was loaded.");
        return report.position();
    }

    private void settle(String reason) {
        if (Files.notExists(marker)) {
            Disk.writePrivately(marker, "While this file exists, the sample site is not loaded. " + reason + "\n");
        }
    }
}
