package antumbra.local.client;

import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a client command finds its cluster. A local cluster's token is never sent to another address. */
final class ClusterOptions {

    @Option(names = "--data", paramLabel = "DIR", description = "Folder of a local cluster (default: .antumbra).")
    private @Nullable Path data;

    @Option(names = "--url", paramLabel = "URL", description = "Address of a backoffice, instead of --data.")
    private @Nullable String url;

    @Option(names = "--token", paramLabel = "TOKEN", description = "API token (with --url, default: ANTUMBRA_TOKEN).")
    private @Nullable String token;

    ManagementApi connect() {
        if (url == null) {
            return local(Objects.requireNonNullElse(data, Path.of(".antumbra")));
        }
        if (data != null) {
            throw new Failure("Give either --data or --url, not both.");
        }
        URI backoffice = address(url);
        String secret = token != null ? token : System.getenv("ANTUMBRA_TOKEN");
        if (secret == null || secret.isBlank()) {
            throw new Failure("--url needs a token: set ANTUMBRA_TOKEN or give --token.");
        }
        return new ManagementApi(backoffice, secret.strip());
    }

    private ManagementApi local(Path folder) {
        Path file = folder.resolve("cluster.json");
        if (Files.notExists(file)) {
            throw new Failure("No cluster is ready in " + folder
                    + ": it has no cluster.json. Start one with `antumbra up`, or give --data or --url.");
        }
        JsonNode cluster = Json.read(file);
        if (!cluster.path("backoffice").isTextual() || !cluster.path("token").isTextual()) {
            throw new Failure(file + " is damaged: it does not give a backoffice and a token.");
        }
        return new ManagementApi(
                address(cluster.path("backoffice").asText()),
                Objects.requireNonNullElse(token, cluster.path("token").asText()));
    }

    private static URI address(String text) {
        String expected = "The backoffice's address must look like http://HOST:PORT or https://HOST";
        try {
            URI address = new URI(text.replaceFirst("/+$", ""));
            boolean web = "http".equals(address.getScheme()) || "https".equals(address.getScheme());
            boolean plain =
                    address.getUserInfo() == null && address.getQuery() == null && address.getFragment() == null;
            if (!web || !plain || address.getHost() == null || address.getPort() > 65535) {
                throw new Failure(expected + ".");
            }
            return address;
        } catch (URISyntaxException e) {
            throw new Failure(expected + ": " + e.getReason() + ".");
        }
    }
}
