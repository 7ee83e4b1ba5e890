package antumbra.local.client;

import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "transfer", description = "Sends a page or a branch, with what it needs, to another environment.")
public final class TransferCommand implements Runnable {
    @Parameters(paramLabel = "ID", description = "A document or media item.")
    private UUID id;

    @Option(
            names = "--to",
            paramLabel = "NAME",
            required = true,
            description = "An environment that the backoffice has under antumbra.environments.")
    private String environment;

    @Option(names = "--descendants", description = "Send what lies beneath it too.")
    private boolean descendants;

    @Option(names = "--dry-run", description = "Report what would change, and change nothing.")
    private boolean dryRun;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        ManagementApi api = cluster.connect();
        JsonNode accepted = api.startTransfer(
                environment,
                Json.object()
                        .put("id", id.toString())
                        .put("descendants", descendants)
                        .put("dryRun", dryRun));
        SiteImport.await(
                        api,
                        ManagementApi.transfers(environment),
                        accepted,
                        spec.commandLine().getErr()::println)
                .print(spec.commandLine(), id + " into " + environment, dryRun);
    }
}
