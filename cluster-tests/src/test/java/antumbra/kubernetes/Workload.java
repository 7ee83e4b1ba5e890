package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.configuration.DurationConverter;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** A rendered Deployment or StatefulSet whose pods have one container. */
record Workload(Manifests manifests, JsonNode object) {
    String name() {
        return Manifests.nameOf(object);
    }

    /** Which of Antumbra's two it runs. */
    String service() {
        return labels().path("app.kubernetes.io/component").asText();
    }

    JsonNode labels() {
        return object.at("/spec/template/metadata/labels");
    }

    boolean has(JsonNode labels) {
        assertThat(labels).as("a selector's labels").isNotEmpty();
        return labels.propertyStream().allMatch(label -> label.getValue().equals(labels().get(label.getKey())));
    }

    JsonNode pod() {
        return object.at("/spec/template/spec");
    }

    JsonNode container() {
        assertThat(pod().get("containers")).hasSize(1);
        return pod().at("/containers/0");
    }

    Map<String, Integer> ports() {
        return container()
                .get("ports")
                .valueStream()
                .collect(Collectors.toMap(
                        port -> port.get("name").asText(),
                        port -> port.get("containerPort").asInt()));
    }

    /** The number of a container's port that is given by name or number. */
    int port(JsonNode reference) {
        Integer number = reference.isInt() ? Integer.valueOf(reference.asInt()) : ports().get(reference.asText());
        assertThat(ports()).as("port %s of %s", reference, this).containsValue(number);
        return number;
    }

    Duration duration(String variable) {
        return DurationConverter.parseDuration(environment().get(variable));
    }

    Duration gracePeriod() {
        return Duration.ofSeconds(pod().get("terminationGracePeriodSeconds").asLong());
    }

    /** With each secret value shown as {@code SECRET/KEY}. */
    Map<String, String> environment() {
        return environment("POD", (secret, key) -> secret + "/" + key, Map.of());
    }

    /** As the kubelet puts it together: later sources win, and single variables win over all of them. */
    Map<String, String> environment(
            String podName, BinaryOperator<String> secrets, Map<String, Map<String, String>> wholeSecrets) {
        Map<String, String> variables = new TreeMap<>();
        for (JsonNode source : container().path("envFrom")) {
            if (source.has("configMapRef")) {
                manifests
                        .one("ConfigMap", source.at("/configMapRef/name").asText())
                        .path("data")
                        .forEachEntry((name, value) -> variables.put(name, value.asText()));
            } else {
                assertThat(source.at("/secretRef/optional").asBoolean())
                        .as("a whole Secret is for the operator's own settings")
                        .isTrue();
                variables.putAll(
                        wholeSecrets.getOrDefault(source.at("/secretRef/name").asText(), Map.of()));
            }
        }
        for (JsonNode variable : container().path("env")) {
            variables.put(variable.get("name").asText(), valueOf(variable, podName, secrets));
        }
        return variables;
    }

    private static String valueOf(JsonNode variable, String podName, BinaryOperator<String> secrets) {
        assertThat(variable.has("value")).as("one source in %s", variable).isNotEqualTo(variable.has("valueFrom"));
        if (variable.has("value")) {
            return variable.get("value").asText();
        }
        JsonNode secret = variable.get("valueFrom").get("secretKeyRef");
        if (secret != null) {
            return secrets.apply(secret.get("name").asText(), secret.get("key").asText());
        }
        assertThat(variable.at("/valueFrom/fieldRef/fieldPath").asText()).isEqualTo("metadata.name");
        return podName;
    }

    @Override
    public String toString() {
        return name() + " in " + manifests;
    }
}
