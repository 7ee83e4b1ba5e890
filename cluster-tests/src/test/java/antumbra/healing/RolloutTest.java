package antumbra.healing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.local.balancer.Balancer;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("soak")
class RolloutTest extends HealingTest {
    @Test
    void twoBackofficesOverlapAndOneDiesJustAfterItAnswers() throws Exception {
        Node replica = standingReplica();
        Node second = cluster.backoffice("second");
        nodes.add(second);
        second.start().awaitReady();
        Function<Editor, List<String>> publishing = through -> IntStream.range(0, 15)
                .mapToObj(i -> through.page(type, root, "Story", "{}").toString())
                .toList();

        CompletableFuture<List<String>> throughFirst = CompletableFuture.supplyAsync(() -> publishing.apply(editor));
        List<String> acknowledged = new ArrayList<>(publishing.apply(second.editor()));
        second.kill();
        acknowledged.addAll(throughFirst.get());

        Http.Reply children = replica.at(editor.head()).content("?take=100&fetch=children:" + root);
        assertThat(children.each("/id")).containsExactlyInAnyOrderElementsOf(acknowledged);
        assertThat(children.each("/route/path")).doesNotHaveDuplicates();
        awaitHealthy(replica);
    }

    @Test
    void aRollingRestartBehindTheBalancerDropsNoRequest() throws Exception {
        List<Node> replicas = List.of(standingReplica(), replica().start().awaitReady());
        try (Balancer balancer = new Balancer(
                0,
                replicas.stream()
                        .map(node -> new Balancer.Replica(URI.create(node.url()), URI.create(node.managementUrl())))
                        .toList())) {
            await().until(() -> balancer.readyReplicas().size() == 2);
            Http site = new Http("http://127.0.0.1:" + balancer.port());
            AtomicBoolean rolling = new AtomicBoolean(true);
            AtomicInteger served = new AtomicInteger();
            CompletableFuture<Void> visitor = CompletableFuture.runAsync(() -> await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(2))
                    .until(() -> {
                        assertThat(title(site)).isEqualTo("first");
                        return served.incrementAndGet() > 0 && !rolling.get();
                    }));

            for (Node replica : replicas) {
                replica.stop().start().awaitReady();
                await().until(() -> balancer.readyReplicas().size() == 2);
            }
            rolling.set(false);

            visitor.get();
            assertThat(served.get()).isGreaterThan(100);
        }
    }

    @Test
    void aStoppingReplicaTurnsUnreadyFirstAndFinishesWhatItHasBegun() throws Exception {
        Node replica = replica().start().awaitReady();
        CompletableFuture<Http.Reply> begun = CompletableFuture.supplyAsync(
                () -> replica.at(editor.head() + 2).item(root));
        await().until(() -> replica.metric("antumbra_delivery_waiting") == 1);

        Machine.signal("TERM", replica.pid());
        await().until(() -> !replica.isReady());
        await().until(() -> replica.log().contains("Waiting for HTTP requests to complete"));
        publishTitle("last words");

        assertThat(begun.get().ok().at("/properties/title").asText()).isEqualTo("last words");
        replica.awaitExit();
    }
}
