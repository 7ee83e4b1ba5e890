package antumbra.local.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Imports a uSync, Deploy, package or Antumbra export and waits for the outcome.")
public final class ImportCommand implements Runnable {

    @Parameters(paramLabel = "PATH", description = "A zip, a folder or a package.xml.")
    private Path source;

    @Option(names = "--dry-run", description = "Report what would change, and change nothing.")
    private boolean dryRun;

    @Option(
            names = "--only",
            paramLabel = "PARTS",
            description = "Take only schema, content or files; separate several by commas.")
    private @Nullable String only;

    @Option(names = "--stop-on-warnings", description = "Change nothing if there is any warning.")
    private boolean stopOnWarnings;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        if (dryRun) {
            query.add("dryRun=true");
        }
        if (only != null) {
            query.add("only=" + URLEncoder.encode(only, UTF_8));
        }
        if (stopOnWarnings) {
            query.add("stopOnWarnings=true");
        }
        SiteImport.run(
                        cluster.connect(),
                        source,
                        query.toString(),
                        spec.commandLine().getErr()::println)
                .print(spec.commandLine(), source.toString(), dryRun);
    }
}
