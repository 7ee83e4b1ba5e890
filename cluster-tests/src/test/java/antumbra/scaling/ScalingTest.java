package antumbra.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.local.balancer.Balancer;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("paired")
@Tag("soak")
class ScalingTest {
    @Test
    void growsFromOneReplicaToFiveAndBackUnderLoadWithNoFailedOrStaleRequest() throws Exception {
        try (Cluster cluster = new Cluster("scaling")) {
            Node backoffice = cluster.backoffice("backoffice");
            List<Node> replicas = IntStream.rangeClosed(1, 5)
                    .mapToObj(i -> cluster.replica("delivery-" + i).set("QUARKUS_SHUTDOWN_DELAY", "4s"))
                    .toList();
            Cluster.start(backoffice, replicas.get(0));
            Editor editor = backoffice.editor();
            try (Balancer balancer = new Balancer(
                    0,
                    replicas.stream()
                            .map(node -> new Balancer.Replica(URI.create(node.url()), URI.create(node.managementUrl())))
                            .toList())) {
                await().until(() -> balancer.readyReplicas().size() == 1);
                try (Newsroom newsroom = new Newsroom(editor, new Http("http://127.0.0.1:" + balancer.port()))) {
                    newsroom.awaitMoreTraffic();

                    for (List<Node> joining : List.of(replicas.subList(1, 3), replicas.subList(3, 5))) {
                        Cluster.start(joining.toArray(Node[]::new));
                        joining.forEach(ScalingTest::awaitServing);
                    }
                    assertThat(balancer.readyReplicas()).hasSize(5);
                    newsroom.awaitMoreTraffic();

                    // The first goes too, so that the one that is left joined under load.
                    for (List<Node> leaving : List.of(replicas.subList(0, 2), replicas.subList(2, 4))) {
                        leaving.forEach(node -> Machine.signal("TERM", node.pid()));
                        leaving.forEach(Node::awaitExit);
                    }
                    assertThat(balancer.readyReplicas()).hasSize(1);
                    newsroom.awaitMoreTraffic();
                }
                // Or the balancer would hide a replica that does not drain, by asking another.
                assertThat(balancer.failedAttempts()).isZero();
            }
            await().until(() -> editor.status(replicas.get(4)).path("position").asLong() == editor.head());
            assertThat(editor.status(replicas.get(4)).path("digestMatches").asBoolean())
                    .isTrue();
        }
    }

    private static void awaitServing(Node replica) {
        await().until(() -> replica.metric("antumbra_delivery_requests_total") >= 10);
    }
}
