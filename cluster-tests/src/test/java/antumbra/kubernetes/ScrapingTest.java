package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** That k8s/monitoring renders, and finds the pods of every overlay. */
@Tag("paired")
class ScrapingTest {
    private final Manifests monitoring = Manifests.render(Manifests.K8S.resolve("monitoring"));

    @Test
    void theMonitorScrapesBothServicesAsTheJobThatTheAlertsName() {
        JsonNode monitor = monitoring.one("PodMonitor", "antumbra").get("spec");
        String port = monitor.at("/podMetricsEndpoints/0/port").asText();
        String job = monitor.get("jobLabel").asText();
        JsonNode narrowing = monitor.at("/selector/matchExpressions/0");

        for (Manifests overlay : Manifests.overlays()) {
            assertThat(overlay.selectedBy(monitor.at("/selector/matchLabels")))
                    .filteredOn(workload -> Manifests.list(narrowing.get("values"))
                            .contains(workload.labels().get(narrowing.get("key").asText())))
                    .containsExactlyInAnyOrderElementsOf(overlay.services());
            for (Workload service : overlay.services()) {
                assertThat(service.ports()).containsEntry(port, 9000);
                assertThat(service.labels().path(job).asText()).isEqualTo("antumbra");
            }
        }
    }

    @Test
    void theRulesAndTheDashboardComeWithIt() {
        JsonNode rules = monitoring.one("PrometheusRule", "antumbra");
        JsonNode dashboard = monitoring.one("ConfigMap", "antumbra-dashboard");

        assertThat(rules.findValuesAsText("alert")).contains("AntumbraNoLeader");
        assertThat(dashboard.at("/data/antumbra.json").asText()).contains("antumbra_replica_lag");
    }
}
