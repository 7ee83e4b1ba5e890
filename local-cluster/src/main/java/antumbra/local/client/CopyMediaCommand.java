package antumbra.local.client;

import antumbra.local.system.Failure;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "copy-media", description = "Copies all media files from one store to another, and verifies them.")
public final class CopyMediaCommand implements Runnable {
    @Option(
            names = "--from",
            paramLabel = "STORE",
            defaultValue = "media",
            description = "A store's name (default: media, the one in use).")
    private String from;

    @Option(
            names = "--to",
            paramLabel = "STORE",
            required = true,
            description = "A store that the backoffice has under antumbra.files.")
    private String to;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        ManagementApi api = cluster.connect();
        PrintWriter out = spec.commandLine().getOut();
        long copied = 0;
        long present = 0;
        long problems = 0;
        for (String after = ""; after != null; ) {
            JsonNode stint = api.copyMedia(from, to, after);
            copied += stint.path("copied").asLong();
            present += stint.path("present").asLong();
            problems += stint.path("problems").size();
            stint.path("problems")
                    .forEach(problem -> spec.commandLine().getErr().println("error: " + problem.asText()));
            after = stint.path("next").textValue();
            out.printf("%s %d copied, %d already there.%n", after == null ? "Done:" : "So far:", copied, present);
        }
        if (problems > 0) {
            throw new Failure(problems + " files could not be copied.");
        }
    }
}
