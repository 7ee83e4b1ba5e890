package antumbra.local.up;

import antumbra.local.system.Disk;
import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** {@code cluster.json}: it exists only from when the cluster is ready until it begins to stop. */
final class ClusterFile {

    private final Path file;
    private final Layout layout;
    private final Secrets secrets;
    private final Map<String, Long> pids = new HashMap<>();
    private boolean published;

    ClusterFile(Path file, Layout layout, Secrets secrets) {
        this.file = file;
        this.layout = layout;
        this.secrets = secrets;
    }

    synchronized void note(String name, long pid) {
        pids.put(name, pid);
        if (published) {
            publish();
        }
    }

    synchronized void publish() {
        published = true;
        ObjectNode cluster = Json.object()
                .put("site", layout.siteUrl().toString())
                .put("backoffice", layout.backoffice().url().toString())
                .put("token", secrets.adminToken());
        cluster.putObject("database").put("pid", pids.get(Processes.DATABASE));
        ArrayNode nodes = cluster.putArray("nodes");
        for (Node node : layout.nodes()) {
            nodes.addObject()
                    .put("name", node.name())
                    .put("service", node.service())
                    .put("url", node.url().toString())
                    .put("managementUrl", node.managementUrl().toString())
                    .put("pid", pids.get(node.name()));
        }
        Json.write(file, cluster);
    }

    synchronized void withdraw() {
        published = false;
        Disk.delete(file);
    }
}
