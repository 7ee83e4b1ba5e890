package antumbra.operating;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import antumbra.harness.Manual;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is in k8s/monitoring, against promtool, the manual and what real nodes expose. */
class MonitoringTest {
    private static final Path FOLDER = Machine.REPOSITORY.resolve("k8s/monitoring");
    private static final List<JsonNode> ALERTS = read("alerts.yaml").findParents("alert");
    private static final List<JsonNode> TARGETS = Machine.unchecked(
                    () -> Http.JSON.readTree(FOLDER.resolve("dashboard.json").toFile()))
            .findParents("expr");

    private static JsonNode read(String file) {
        return Machine.unchecked(
                () -> new YAMLMapper().readTree(FOLDER.resolve(file).toFile()));
    }

    private static String promtool(String verb, Path file) {
        return Machine.succeed(Machine.tool("promtool"), verb, "rules", file);
    }

    private static List<Query.Series> exposedBy(TestNode... nodes) {
        return Stream.of(nodes)
                .flatMap(node -> node.management().get("/q/metrics").text().lines())
                .filter(line -> !line.startsWith("#"))
                .map(Query.Series::of)
                .toList();
    }

    private static List<Query.Series> exposed() {
        return exposedBy(SharedCluster.BACKOFFICE, SharedCluster.REPLICAS.get(0));
    }

    @Test
    void promtoolAcceptsTheRulesAndTheyPassTheirTests() {
        assertThat(promtool("check", FOLDER.resolve("alerts.yaml"))).contains(ALERTS.size() + " rules found");
        assertThat(promtool("test", FOLDER.resolve("alerts.test.yaml"))).contains("SUCCESS");
    }

    @Test
    void eachAlertHasAFiringCaseAQuietCaseAndAdvice() {
        List<JsonNode> cases = read("alerts.test.yaml").findParents("alertname");
        assertThat(ALERTS)
                .isNotEmpty()
                .map(alert -> alert.get("alert").asText())
                .allSatisfy(name -> {
                    assertThat(cases)
                            .filteredOn(test -> test.get("alertname").asText().equals(name))
                            .map(test -> test.get("exp_alerts").isEmpty())
                            .contains(true, false);
                    assertThat(Manual.page("how-to/alerts.md")).contains("| `" + name + "` |");
                });
    }

    @Test
    void theOperatorGetsTheSameRules() {
        assertThat(read("prometheus-rule.yaml").get("spec"))
                .as("run scripts/prometheus-rule")
                .isEqualTo(read("alerts.yaml"));
    }

    @Test
    void promtoolParsesEachQueryOfTheDashboard(@TempDir Path folder) throws IOException {
        List<Map<String, String>> rules = IntStream.range(0, TARGETS.size())
                .mapToObj(i -> Map.of(
                        "record",
                        "query:" + i,
                        "expr",
                        TARGETS.get(i).get("expr").asText().replace("$__rate_interval", "1m")))
                .toList();
        Path file = Files.write(
                folder.resolve("queries.yaml"),
                new YAMLMapper().writeValueAsBytes(Map.of("groups", List.of(Map.of("name", "all", "rules", rules)))));

        assertThat(rules).isNotEmpty();
        assertThat(promtool("check", file)).contains(rules.size() + " rules found");
    }

    @Test
    void alertsAndDashboardUseOnlyWhatNodesExpose() {
        List<Query.Series> exposed = exposed();
        Stream<Query> alerts = ALERTS.stream()
                .map(alert -> new Query(
                        alert.get("expr").asText(),
                        alert.at("/annotations/summary").asText()));
        Stream<Query> panels = TARGETS.stream()
                .map(target -> new Query(
                        target.get("expr").asText(), target.path("legendFormat").asText()));
        Stream<Query> variables = read("dashboard.json").at("/templating/list").findValuesAsText("query").stream()
                .filter(query -> query.startsWith("label_values"))
                .map(query -> new Query(query.replaceFirst("label_values\\((.*), (\\w+)\\)", "sum by ($2) ($1)"), ""));

        assertThat(Stream.of(alerts, panels, variables).flatMap(queries -> queries))
                .allSatisfy(query -> assertThat(query.unknownTo(exposed)).isEmpty());
    }

    @Test
    void aWrongNameLabelOrValueWouldBeFound() {
        assertThat(List.of(
                        new Query("rate(antumbra_job_run_total[5m])", ""),
                        new Query("antumbra_job_runs_total{outcome=\"failure\"}", ""),
                        new Query("antumbra_job_runs_total{result=~\"failed\"}", ""),
                        new Query("sum by (task) (antumbra_job_runs_total)", ""),
                        new Query("antumbra_leader", "{{ $labels.name }}")))
                .allSatisfy(query -> assertThat(query.unknownTo(exposed())).hasSize(1));
    }

    @Test
    void everyNodeSaysWhoItIsAndCountsFailuresFromZero() {
        for (TestNode node : List.of(SharedCluster.BACKOFFICE, SharedCluster.REPLICAS.get(1))) {
            assertThat(exposedBy(node))
                    .filteredOn(series -> series.name().equals("antumbra_node_info"))
                    .map(series -> series.labels().get("name"))
                    .containsExactly(node.name());
            assertThat(node.metric("antumbra_job_runs_total{name=\"trash-emptying\",outcome=\"failed\"}"))
                    .isZero();
            assertThat(node.metric("antumbra_heartbeat_age_seconds")).isBetween(0.0, 30.0);
        }
    }
}
