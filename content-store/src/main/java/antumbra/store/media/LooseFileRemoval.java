package antumbra.store.media;

import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import org.apiguardian.api.API;

/** Removes the media files that no item has: those of broken uploads, and those that were replaced or deleted. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class LooseFileRemoval implements RecurringJob {
    private final MediaFileManager files;

    LooseFileRemoval(MediaFileManager files) {
        this.files = files;
    }

    @Override
    public String name() {
        return "loose-file-removal";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofHours(1));
    }

    @Override
    public void run(JobContext context) throws IOException {
        files.removeLooseFiles();
    }
}
