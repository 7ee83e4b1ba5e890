package antumbra.local.client;

import antumbra.local.system.Failure;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Imports a uSync export and waits for the outcome.")
public final class ImportCommand implements Runnable {

    @Parameters(paramLabel = "PATH", description = "A zip or a folder.")
    private Path source;

    @Option(names = "--dry-run", description = "Report what would change, and change nothing.")
    private boolean dryRun;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        ImportReport report = SiteImport.run(cluster.connect(), source, dryRun);
        report.warnings().forEach(warning -> err.println("warning: " + warning));
        report.errors().forEach(error -> err.println("error: " + error));
        if (!report.succeeded()) {
            throw new Failure("The import of " + source + " failed.");
        }
        report.summary().forEach(out::println);
        if (dryRun) {
            out.println("Dry run: nothing was changed.");
        } else {
            report.position()
                    .ifPresentOrElse(
                            position -> out.println("Imported at position " + position + "."),
                            () -> out.println("Imported."));
        }
    }
}
