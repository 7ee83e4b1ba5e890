package antumbra.local.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "rebuild", description = "Asks replicas to build their index anew. They serve the old one meanwhile.")
public final class RebuildCommand implements Runnable {

    @Parameters(arity = "0..1", paramLabel = "NODE", description = "A replica's name (default: every replica).")
    private @Nullable String node;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        JsonNode answer = cluster.connect().rebuild(node);
        spec.commandLine()
                .getOut()
                .printf(
                        "Asked %s to rebuild, at position %s. `antumbra status` shows the progress.%n",
                        Objects.requireNonNullElse(node, "every replica"),
                        answer.path("position").asText("unknown"));
    }
}
