package antumbra.local.client;

import antumbra.local.system.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Saves the site, a branch or an item as a zip.")
public final class ExportCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The zip to write.")
    private Path file;

    @Option(names = "--id", paramLabel = "ID", description = "A document or media item, instead of the whole site.")
    private @Nullable UUID id;

    @Option(names = "--no-descendants", description = "With --id, leave out what lies beneath it.")
    private boolean alone;

    @Option(names = "--no-media-files", description = "Leave out the files of media items.")
    private boolean noMediaFiles;

    @Option(names = "--no-schema", description = "Leave out languages, data types and content types.")
    private boolean noSchema;

    @Option(names = "--no-files", description = "Leave out templates, stylesheets and scripts.")
    private boolean noFiles;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        if (!Files.isDirectory(file.toAbsolutePath().resolve("..").normalize()) || Files.isDirectory(file)) {
            throw new Failure(file + " must be a file in a folder that exists.");
        }
        cluster.connect()
                .export(
                        "?descendants=" + !alone + "&mediaFiles=" + !noMediaFiles + "&schema=" + !noSchema
                                + (noFiles ? "&files=false" : "") + (id == null ? "" : "&id=" + id),
                        file);
        spec.commandLine().getOut().println("Exported to " + file + ".");
    }
}
