package antumbra.local.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "status", description = "Shows each node's version, state, position, lag and digest.")
public final class StatusCommand implements Runnable {

    @Option(names = "--json", description = "Print the management API's answer instead of a table.")
    private boolean json;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        JsonNode status = cluster.connect().cluster();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(status.toPrettyString());
        } else {
            StatusTable.lines(status).forEach(out::println);
        }
    }
}
