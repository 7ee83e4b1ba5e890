package antumbra.housekeeping;

import antumbra.cluster.ThisNode;
import antumbra.election.ServerRole;
import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.settings.Explained;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Deletes what a crash left in this node's temporary directory. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class TemporaryFileRemoval implements RecurringJob {
    private final Path directory;
    private final Duration age;

    TemporaryFileRemoval(
            ThisNode node,
            @Explained("How long files that a crash left behind are kept.")
                    @ConfigProperty(name = "antumbra.keep.temporary-files", defaultValue = "1d")
                    Duration age) {
        directory = node.temporaryDirectory();
        this.age = age;
    }

    @Override
    public String name() {
        return "temporary-file-removal";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofHours(1));
    }

    @Override
    public Set<ServerRole> roles() {
        return EVERY_NODE;
    }

    @Override
    public void run(JobContext context) throws IOException {
        if (!Files.isDirectory(directory)) {
            return;
        }
        Instant cutoff = Instant.now().minus(age);
        try (Stream<Path> old = Files.find(
                directory,
                Integer.MAX_VALUE,
                (path, file) -> !file.isDirectory()
                        && file.lastModifiedTime().toInstant().isBefore(cutoff))) {
            for (Path file : old.toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
