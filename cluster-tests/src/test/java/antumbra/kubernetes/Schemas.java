package antumbra.kubernetes;

import antumbra.harness.Machine;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Kubernetes' own OpenAPI definitions, from the npm package kubernetes-models, made strict: no unknown field, no null.
 * Each of that package's modules holds one as JSON. Later versions hold only compiled checks, which stay lax.
 */
final class Schemas {
    private static final Pattern DEFINITION =
            Pattern.compile("^const schema = (\\{.*?});$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final String QUANTITY = "^[+-]?(\\d+\\.?\\d*|\\.\\d+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?\\d+)?$";
    private static final Map<String, JsonSchema> BY_KIND = new ConcurrentHashMap<>();

    private Schemas() {}

    static List<String> faultsOf(JsonNode object) {
        String[] version = object.path("apiVersion").asText().split("/", 2);
        String group = version.length == 1 ? "core" : version[0].replace(".k8s.io", "");
        String id = String.join(
                ".",
                "io.k8s.api",
                group,
                version[version.length - 1],
                object.path("kind").asText());
        // The package also keeps the beta versions that Kubernetes has dropped.
        if (!version[version.length - 1].matches("v\\d+") || moduleOf(id) == null) {
            return List.of("Kubernetes has no stable " + id);
        }
        return BY_KIND.computeIfAbsent(id, Schemas::load).validate(object).stream()
                .map(ValidationMessage::getMessage)
                .toList();
    }

    private static JsonSchema load(String id) {
        ObjectNode schema = Http.JSON.createObjectNode().put("$ref", id + "#");
        tighten(schema, schema.putObject("definitions"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(schema);
    }

    /** Also gathers the definitions that it refers to. */
    private static void tighten(ObjectNode schema, ObjectNode definitions) {
        if (schema.at("/oneOf/1/type").asText().equals("null")) {
            schema.setAll((ObjectNode) schema.remove("oneOf").get(0));
        }
        schema.remove("nullable");
        if (schema.path("format").asText().equals("quantity")) {
            schema.put("pattern", QUANTITY);
        }
        if (schema.has("$ref")) {
            String id = schema.get("$ref").asText().replace("#", "");
            schema.put("$ref", "#/definitions/" + id);
            if (!definitions.has(id)) {
                ObjectNode definition = read(id);
                definitions.set(id, definition);
                tighten(definition, definitions);
            }
        }
        Stream.of(
                        schema.path("properties").valueStream(),
                        schema.path("oneOf").valueStream(),
                        Stream.of(schema.path("items"), schema.path("additionalProperties")))
                .flatMap(parts -> parts)
                .filter(JsonNode::isObject)
                .forEach(part -> tighten((ObjectNode) part, definitions));
        if (schema.has("properties") && !schema.has("additionalProperties")) {
            schema.put("additionalProperties", false);
        }
    }

    private static ObjectNode read(String id) {
        return Machine.unchecked(() -> (ObjectNode) Http.JSON.readTree(DEFINITION
                .matcher(Files.readString(moduleOf(id)))
                .results()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No definition in the module of " + id))
                .group(1)));
    }

    private static Path moduleOf(String id) {
        String name = Pattern.compile("(?:^|\\.)(.)")
                .matcher(id)
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
        return Stream.of("kubernetes-models", "@kubernetes-models/apimachinery")
                .map(library -> Packages.modules().resolve(library + "/_schemas/" + name + ".js"))
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
    }
}
