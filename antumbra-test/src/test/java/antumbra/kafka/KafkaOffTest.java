package antumbra.kafka;

import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.REPLICAS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.test.TestNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class KafkaOffTest {
    private static final List<TestNode> NODES = List.of(BACKOFFICE, REPLICAS.get(0), REPLICAS.get(1));

    @Test
    void withoutABrokerThereIsNoThreadNoHealthCheckAndNoCursor() {
        for (TestNode node : NODES.subList(0, 2)) {
            assertThat(Thread.getAllStackTraces().keySet())
                    .extracting(Thread::getName)
                    .contains("heartbeat")
                    .noneMatch(name -> name.contains("kafka"));
            assertThat(node.management().get("/q/health").text()).doesNotContainPattern("(?i)kafka|messaging");
            assertThat(node.log()).doesNotContainPattern("(?i)SRMSG|(WARN|ERROR) +\\[(kafka|relay|brokerloop)");
            assertThat(node.metric("antumbra_kafka_relay_gaps_total")).isZero();
        }
        assertThat(CLUSTER.query("select name from queue_consumer")).doesNotContain("kafka");
    }

    @Test
    void aCursorThatTheLeaderCannotServeShowsAsLagUntilItIsRetired() {
        CLUSTER.execute("insert into queue_consumer select 'kafka', position - 2, 2147483647 from queue_head");
        try {
            await().until(() -> lag() >= 2);
        } finally {
            CLUSTER.execute("delete from queue_consumer where name = 'kafka'");
        }

        assertThat(lag()).isZero();
    }

    private static double lag() {
        return NODES.stream()
                .mapToDouble(node -> node.metric("antumbra_kafka_relay_lag"))
                .sum();
    }
}
