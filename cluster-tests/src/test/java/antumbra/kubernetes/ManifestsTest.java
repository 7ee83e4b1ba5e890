package antumbra.kubernetes;

import static antumbra.kubernetes.Manifests.list;
import static antumbra.kubernetes.Manifests.nameOf;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every overlay, and what no schema can check: that the objects agree with each other. */
@Tag("paired")
class ManifestsTest {
    private static final Path MANUAL = Machine.REPOSITORY.resolve("docs/how-to/kubernetes.md");

    private static List<Manifests> all;

    @ParameterizedTest
    @MethodSource("rendered")
    @Retention(RetentionPolicy.RUNTIME)
    @interface ForEachOverlay {}

    /** The overlays, the manual's example, and all components on top of the trial. */
    static List<Manifests> rendered() throws IOException {
        if (all == null) {
            List<Manifests> found = new ArrayList<>(Manifests.overlays());
            found.add(ownOverlay(
                    "manual", Files.readString(MANUAL).split("```yaml\n")[1].split("```")[0]));
            found.add(ownOverlay("trial-with-all", """
                    namespace: antumbra
                    resources: [../trial]
                    components: [../../components/subscribers, ../../components/kafka, ../../components/s3]
                    """));
            all = found;
        }
        return all;
    }

    private static Manifests ownOverlay(String name, String kustomization) throws IOException {
        Path copy = Machine.newFolder("k8s");
        Machine.succeed("cp", "-R", Manifests.K8S + "/.", copy);
        Path folder = Files.createDirectories(copy.resolve("overlays/" + name));
        Files.writeString(folder.resolve("kustomization.yaml"), kustomization);
        return Manifests.render(folder);
    }

    @ForEachOverlay
    void everyObjectFitsItsSchemaAndIsInTheNamespace(Manifests manifests) {
        assertThat(manifests.objects()).isNotEmpty().allSatisfy(object -> {
            assertThat(Schemas.faultsOf(object)).isEmpty();
            assertThat(object.at("/metadata/namespace").asText()).isEqualTo("antumbra");
        });
    }

    @ForEachOverlay
    void secretsAreOnlyReferredTo(Manifests manifests) {
        assertThat(manifests.all("Secret")).isEmpty();
        for (Workload workload : manifests.workloads()) {
            workload.environment("POD", (secret, key) -> "", Map.of()).forEach((variable, value) -> {
                if (variable.matches(".*(PASSWORD|TOKEN|KEY|SECRET).*")) {
                    assertThat(value).as(variable).isEmpty();
                }
            });
        }
        assertThat(manifests.delivery().environment().values()).noneMatch(value -> value.startsWith("antumbra-admin/"));
    }

    @Test
    void theManualCreatesExactlyTheSecretsThatAreUsed() throws IOException {
        Set<String> used = new HashSet<>();
        for (Manifests manifests : rendered()) {
            for (JsonNode object : manifests.objects()) {
                object.findValues("secretKeyRef")
                        .forEach(key -> used.add(
                                key.get("name").asText() + "/" + key.get("key").asText()));
                object.findValuesAsText("secretName").forEach(used::add);
                object.findValues("secretRef")
                        .forEach(secret -> assertThat(MANUAL)
                                .content()
                                .contains(secret.get("name").asText()));
            }
        }
        Set<String> created = new HashSet<>();
        Pattern.compile("create secret (generic|tls) (\\S+)(.*)")
                .matcher(Files.readString(MANUAL).replace("\\\n", ""))
                .results()
                .forEach(command -> {
                    if (command.group(1).equals("tls")) {
                        created.add(command.group(2));
                    }
                    Pattern.compile("--from-literal=([\\w-]+)=")
                            .matcher(command.group(3))
                            .results()
                            .forEach(key -> created.add(command.group(2) + "/" + key.group(1)));
                });
        assertThat(created).isNotEmpty().isEqualTo(used);
    }

    @ForEachOverlay
    void selectorsFindTheirOwnPodsAndNoOthers(Manifests manifests) {
        for (Workload workload : manifests.workloads()) {
            assertThat(manifests.selectedBy(workload.object().at("/spec/selector/matchLabels")))
                    .containsExactly(workload);
            JsonNode service = manifests.one("Service", workload.name());
            assertThat(manifests.selectedBy(service.at("/spec/selector"))).containsExactly(workload);
            assertThat(service.at("/spec/ports"))
                    .singleElement()
                    .satisfies(port -> assertThat(workload.port(port.get("targetPort")))
                            .isNotEqualTo(workload.ports().get("management")));
        }
        assertThat(manifests.all("Service")).hasSameSizeAs(manifests.workloads());
        assertThat(manifests.selectedBy(Http.json("{'app.kubernetes.io/name':'antumbra'}")))
                .extracting(Workload::service)
                .containsExactly("backoffice", "delivery");
    }

    @ForEachOverlay
    void oneBackofficeRunsAndDeliveryScalesWithoutLosingCapacity(Manifests manifests) {
        JsonNode backoffice = manifests.backoffice().object().get("spec");
        assertThat(backoffice.get("replicas").asInt()).isOne();
        assertThat(backoffice.at("/strategy/type").asText()).isEqualTo("Recreate");

        Workload delivery = manifests.delivery();
        assertThat(delivery.object().get("spec").has("replicas")).isFalse();
        assertThat(delivery.object().at("/spec/strategy/rollingUpdate/maxUnavailable"))
                .hasToString("0");
        JsonNode scaler =
                manifests.one("HorizontalPodAutoscaler", delivery.name()).get("spec");
        assertThat(manifests.one(
                        scaler.at("/scaleTargetRef/kind").asText(),
                        scaler.at("/scaleTargetRef/name").asText()))
                .isEqualTo(delivery.object());
        JsonNode budget = manifests.one("PodDisruptionBudget", delivery.name()).get("spec");
        assertThat(manifests.selectedBy(budget.at("/selector/matchLabels"))).containsExactly(delivery);
        assertThat(scaler.get("minReplicas").asInt())
                .isGreaterThan(budget.get("maxUnavailable").asInt())
                .isLessThan(scaler.get("maxReplicas").asInt());
        assertThat(delivery.pod().get("topologySpreadConstraints"))
                .anyMatch(spread -> spread.get("topologyKey").asText().equals("kubernetes.io/hostname"))
                .allSatisfy(spread -> assertThat(manifests.selectedBy(spread.at("/labelSelector/matchLabels")))
                        .containsExactly(delivery));
    }

    @Test
    void siteAndAdminHaveTheirOwnHostsAndReachOnlyTheHttpPort() {
        Manifests manifests = Manifests.overlay("production");
        List<String> routes = new ArrayList<>();
        for (JsonNode ingress : manifests.all("Ingress")) {
            assertThat(ingress.get("spec").has("defaultBackend")).isFalse();
            for (JsonNode rule : ingress.at("/spec/rules")) {
                assertThat(ingress.at("/spec/tls/0/hosts")).contains(rule.get("host"));
                for (JsonNode path : rule.at("/http/paths")) {
                    JsonNode backend = path.at("/backend/service");
                    JsonNode port = manifests
                            .one("Service", backend.get("name").asText())
                            .at("/spec/ports/0");
                    assertThat(port.get("name")).isEqualTo(backend.at("/port/name"));
                    routes.add(rule.get("host").asText() + path.get("path").asText() + " "
                            + backend.get("name").asText() + ":"
                            + port.get("targetPort").asText());
                }
            }
        }
        assertThat(routes)
                .containsExactlyInAnyOrder(
                        "news.example.com/ antumbra-delivery:http",
                        "news.example.com/api/v1/changes antumbra-delivery:http",
                        "desk.example.com/ antumbra-backoffice:http");
    }

    @ForEachOverlay
    void podsAreRestrictedAndBounded(Manifests manifests) {
        for (Workload workload : manifests.workloads()) {
            JsonNode pod = workload.pod();
            assertThat(pod.at("/securityContext/runAsNonRoot")).hasToString("true");
            assertThat(pod.at("/securityContext/runAsUser").asInt()).isPositive();
            assertThat(pod.at("/securityContext/seccompProfile/type").asText()).isEqualTo("RuntimeDefault");
            assertThat(pod.get("automountServiceAccountToken")).hasToString("false");
            assertThat(pod.get("enableServiceLinks")).hasToString("false");
            assertThat(workload.container().get("securityContext"))
                    .isEqualTo(Http.json("{'allowPrivilegeEscalation':false,'readOnlyRootFilesystem':true,"
                            + "'capabilities':{'drop':['ALL']}}"));

            JsonNode resources = workload.container().get("resources");
            for (String resource : List.of("cpu", "memory", "ephemeral-storage")) {
                assertThat(amount(resources.get("requests").get(resource)))
                        .isLessThanOrEqualTo(amount(resources.get("limits").get(resource)));
            }
            assertThat(pod.findValues("emptyDir").stream()
                            .mapToDouble(volume -> amount(volume.get("sizeLimit")))
                            .sum())
                    .as("the volumes of %s, which count towards its limit", workload)
                    .isLessThan(amount(resources.at("/limits/ephemeral-storage")));

            List<String> volumes = new ArrayList<>();
            pod.get("volumes").forEach(volume -> volumes.add(volume.get("name").asText()));
            workload.object().at("/spec/volumeClaimTemplates").forEach(claim -> volumes.add(nameOf(claim)));
            assertThat(workload.container().get("volumeMounts").findValuesAsText("name"))
                    .containsExactlyInAnyOrderElementsOf(volumes);
        }
    }

    private static double amount(JsonNode quantity) {
        String text = quantity.asText();
        return Double.parseDouble(text.replaceAll("\\D+$", ""))
                * Map.of("m", 0.001, "", 1.0, "Mi", 0x1p20, "Gi", 0x1p30).get(text.replaceAll("^\\d+", ""));
    }

    @ForEachOverlay
    void aPodHasTimeToStartAndToDrain(Manifests manifests) {
        for (Workload workload : manifests.services()) {
            JsonNode startup = workload.container().get("startupProbe");
            assertThat(startup.get("periodSeconds").asInt()
                            * startup.get("failureThreshold").asInt())
                    .isGreaterThanOrEqualTo(300);
            assertThat(workload.gracePeriod()
                            .minus(workload.duration("QUARKUS_SHUTDOWN_DELAY"))
                            .minus(workload.duration("QUARKUS_SHUTDOWN_TIMEOUT")))
                    .isGreaterThanOrEqualTo(Duration.ofSeconds(10));
        }
    }

    @ForEachOverlay
    void onlyTheIngressAndPrometheusGetInAndEachToItsOwnPort(Manifests manifests) {
        for (Workload workload : manifests.services()) {
            Map<Integer, List<JsonNode>> callers = new HashMap<>();
            for (JsonNode rule : rules(workload, "ingress")) {
                assertThat(rule.path("from")).isNotEmpty();
                assertThat(rule.path("ports")).isNotEmpty();
                rule.get("ports")
                        .forEach(port -> callers.computeIfAbsent(
                                        workload.port(port.get("port")), any -> new ArrayList<>())
                                .addAll(list(rule.get("from"))));
            }
            String namespaces = "{'namespaceSelector':{'matchLabels':{'antumbra/%s':'true'}}}";
            assertThat(callers)
                    .isEqualTo(Map.of(
                            workload.ports().get("http"), List.of(Http.json(namespaces, "ingress")),
                            workload.ports().get("management"), List.of(Http.json(namespaces, "monitoring"))));
        }
    }

    @ForEachOverlay
    void podsMayCallWhatTheyAreSetToUse(Manifests manifests) {
        for (Workload workload : manifests.services()) {
            Set<String> expected = new HashSet<>(Set.of("53/UDP", "53/TCP", "80/TCP", "443/TCP", "5432/TCP"));
            if (workload.environment().containsKey("ANTUMBRA_KAFKA_TOPIC")) {
                expected.add("9092/TCP");
            }
            if (!manifests.name().startsWith("trial")) {
                expected.add("6432/TCP");
            }
            Set<String> open = new HashSet<>();
            for (JsonNode rule : rules(workload, "egress")) {
                assertThat(rule.path("ports")).isNotEmpty();
                for (JsonNode port : rule.get("ports")) {
                    open.add(port.get("port") + "/" + port.path("protocol").asText("TCP"));
                    if (Set.of(80, 443).contains(port.get("port").asInt())) {
                        assertThat(rule.at("/to/0/ipBlock/except").toString()).contains("10.0.0.0/8", "169.254.0.0/16");
                    }
                }
            }
            assertThat(open).isEqualTo(expected);
        }
    }

    private static List<JsonNode> rules(Workload workload, String direction) {
        return workload.manifests().all("NetworkPolicy").stream()
                .map(policy -> policy.get("spec"))
                .filter(policy -> workload.has(policy.at("/podSelector/matchLabels")))
                .filter(policy -> policy.get("policyTypes")
                        .valueStream()
                        .anyMatch(type -> type.asText().equalsIgnoreCase(direction)))
                .flatMap(policy -> policy.path(direction).valueStream())
                .toList();
    }

    @Test
    void theTrialsServicesFindItsDatabase() {
        Manifests trial = Manifests.overlay("trial");
        for (Workload workload : trial.services()) {
            Map<String, String> variables = workload.environment();
            URI url = URI.create(variables.get("QUARKUS_DATASOURCE_JDBC_URL").substring("jdbc:".length()));
            Workload postgres = trial.selectedBy(
                            trial.one("Service", url.getHost()).at("/spec/selector"))
                    .get(0);
            assertThat(postgres.ports()).containsValue(url.getPort());
            assertThat(postgres.environment())
                    .containsEntry("POSTGRES_DB", url.getPath().substring(1))
                    .containsEntry("POSTGRES_USER", variables.get("QUARKUS_DATASOURCE_USERNAME"))
                    .containsEntry("POSTGRES_PASSWORD", variables.get("QUARKUS_DATASOURCE_PASSWORD"));
            assertThat(rules(postgres, "ingress"))
                    .singleElement()
                    .matches(rule -> workload.has(rule.at("/from/0/podSelector/matchLabels")));
            assertThat(rules(workload, "egress"))
                    .filteredOn(rule -> rule.at("/ports/0/port").asInt() == url.getPort())
                    .singleElement()
                    .matches(rule -> postgres.has(rule.at("/to/0/podSelector/matchLabels")));
        }
    }

    @Test
    void subscribersNeverSeeTheOwnersPassword() {
        Manifests subscribers = Manifests.overlay("subscribers");
        assertThat(subscribers.delivery().environment())
                .containsEntry("ANTUMBRA_NODE_ROLE", "subscriber")
                .doesNotContainValue("antumbra-database/password");
        assertThat(subscribers.backoffice().object())
                .isEqualTo(Manifests.overlay("production").backoffice().object());
    }

    @Test
    void eitherServiceCanRelayToKafkaAndReplicasWakeFromIt() {
        Manifests kafka = Manifests.overlay("kafka");
        assertThat(kafka.services())
                .allSatisfy(workload -> assertThat(workload.environment())
                        .containsKey("ANTUMBRA_KAFKA_BOOTSTRAP_SERVERS")
                        .containsEntry("ANTUMBRA_REPLICA_LISTEN", "false"));
        assertThat(kafka.delivery().environment()).containsEntry("ANTUMBRA_KAFKA_WAKE_UP", "true");
    }
}
