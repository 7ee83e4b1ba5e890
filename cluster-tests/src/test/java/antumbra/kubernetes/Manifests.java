package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What {@code kubectl kustomize} makes of a folder. */
record Manifests(String name, List<JsonNode> objects) {
    static final Path K8S = Machine.REPOSITORY.resolve("k8s");

    private static final Map<String, Manifests> OVERLAYS = new ConcurrentHashMap<>();

    static Manifests overlay(String name) {
        return OVERLAYS.computeIfAbsent(name, key -> render(K8S.resolve("overlays/" + key)));
    }

    static List<Manifests> overlays() {
        return Machine.unchecked(() -> {
            try (Stream<Path> folders = Files.list(K8S.resolve("overlays"))) {
                return folders.sorted()
                        .map(folder -> overlay(folder.getFileName().toString()))
                        .toList();
            }
        });
    }

    /** Rendering needs no cluster, so kubectl is told of none. A warning, as of a deprecated field, fails. */
    static Manifests render(Path folder) {
        return Machine.unchecked(() -> {
            Path output = Machine.newFolder("rendered").resolve(folder.getFileName() + ".yaml");
            assertThat(Machine.succeed(
                            "env", "KUBECONFIG=/dev/null", Machine.tool("kubectl"), "kustomize", folder, "-o", output))
                    .isEmpty();
            return new Manifests(
                    folder.getFileName().toString(),
                    new YAMLMapper()
                            .readerFor(JsonNode.class)
                            .<JsonNode>readValues(output.toFile())
                            .readAll());
        });
    }

    static String nameOf(JsonNode object) {
        return object.at("/metadata/name").asText();
    }

    static List<JsonNode> list(JsonNode array) {
        return array.valueStream().toList();
    }

    List<JsonNode> all(String kind) {
        return objects.stream()
                .filter(object -> object.get("kind").asText().equals(kind))
                .toList();
    }

    JsonNode one(String kind, String objectName) {
        return all(kind).stream()
                .filter(object -> nameOf(object).equals(objectName))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no " + kind + " " + objectName));
    }

    Workload backoffice() {
        return new Workload(this, one("Deployment", "antumbra-backoffice"));
    }

    Workload delivery() {
        return new Workload(this, one("Deployment", "antumbra-delivery"));
    }

    List<Workload> services() {
        return List.of(backoffice(), delivery());
    }

    List<Workload> workloads() {
        return Stream.concat(all("Deployment").stream(), all("StatefulSet").stream())
                .map(object -> new Workload(this, object))
                .toList();
    }

    List<Workload> selectedBy(JsonNode labels) {
        return workloads().stream().filter(workload -> workload.has(labels)).toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
