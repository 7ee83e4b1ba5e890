package antumbra.upgrading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Pictures;
import antumbra.local.balancer.Balancer;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the manual's "Rolling upgrades" from each release to today's build, while editors write and visitors read. */
@Tag("soak")
class RollingUpgradeSoak {
    private static final String PASSWORD = "a-password-for-a-replica";

    /** Nodes of the same name share their folder, so a new replica meets the old one's index. */
    private record Version(Path installation, Node backoffice, List<Node> replicas) {
        static Version of(Cluster cluster, Path installation) {
            cluster.from(installation);
            Node readOnly = cluster.replica("delivery-2")
                    .set("ANTUMBRA_NODE_ROLE", "subscriber")
                    .set("QUARKUS_DATASOURCE_USERNAME", "replica")
                    .set("QUARKUS_DATASOURCE_PASSWORD", PASSWORD);
            List<Node> replicas = List.of(cluster.replica("delivery-1"), readOnly);
            replicas.forEach(replica -> replica.set("QUARKUS_SHUTDOWN_DELAY", "4s"));
            return new Version(installation, cluster.backoffice("backoffice"), replicas);
        }

        String grants() throws IOException {
            return Files.readString(installation.resolve("sql/subscriber-grants.sql"));
        }
    }

    private Editors editors;
    private Visitors visitors;

    @ParameterizedTest(name = "{0}")
    @MethodSource("antumbra.upgrading.Release#all")
    void losesNoWriteAndFailsNoVisitorWhenUpgradingFrom(Release release) throws Exception {
        Path released = Release.build(release.notes().commit());
        try (Cluster cluster = new Cluster("rolling-upgrade")) {
            Version old = Version.of(cluster, released);
            Version today = Version.of(cluster, Machine.INSTALLATION);
            Cluster.start(old.backoffice(), old.replicas().get(0));
            cluster.execute(old.grants());
            cluster.execute("create user replica password '" + PASSWORD + "' in role antumbra_subscriber");
            Cluster.start(old.replicas().get(1));
            assertThat(old.backoffice().editor().cluster().get("nodes").findValuesAsText("version"))
                    .containsOnly(release.version());

            List<Balancer.Replica> addresses = Stream.concat(old.replicas().stream(), today.replicas().stream())
                    .map(RollingUpgradeSoak::address)
                    .toList();
            try (Balancer balancer = new Balancer(0, addresses)) {
                await().until(() -> balancer.readyReplicas().size() == 2);
                try (Crowd crowd = new Crowd()) {
                    startLoad(crowd, old, balancer);
                    upgrade(cluster, old, today, balancer, crowd);
                }
                // Or the balancer would hide a replica that does not drain, by asking another.
                assertThat(balancer.failedAttempts()).isZero();
            }

            visitors.assertNoneWasStale();
            assertWholeAndOfOneVersion(today);
            System.out.printf(
                    "Upgrade from %s: %d editions, %d stories and %d reads%n",
                    release, editors.editions.size(), editors.stories(), visitors.readings());
        }
    }

    private void startLoad(Crowd crowd, Version old, Balancer balancer) {
        Editor editor = old.backoffice().editor();
        editors = new Editors(editor);
        byte[] picture = Pictures.of("png", 40, 20);
        Editor.MediaItem file = editor.addFile(null, "quay.png", picture);
        for (Node replica : old.replicas()) {
            await().until(() -> replica.at(file.position()).item(editors.front).status() == 200);
        }
        visitors = new Visitors(editors, new Http("http://127.0.0.1:" + balancer.port()));
        editors.join(crowd);
        visitors.join(crowd, file, picture);
        awaitMoreTraffic(crowd);
    }

    private void upgrade(Cluster cluster, Version old, Version today, Balancer balancer, Crowd crowd)
            throws IOException {
        editors.replace(old.backoffice(), today.backoffice());
        awaitMoreTraffic(crowd);
        cluster.execute(today.grants());
        for (int i = 0; i < old.replicas().size(); i++) {
            old.replicas().get(i).stop();
            Node replica = today.replicas().get(i).start().awaitReady();
            await().until(() -> balancer.readyReplicas().contains(address(replica)));
            awaitMoreTraffic(crowd);
        }
    }

    private void awaitMoreTraffic(Crowd crowd) {
        crowd.awaitMore(10, editors::stories);
        crowd.awaitMore(200, visitors::readings);
    }

    private void assertWholeAndOfOneVersion(Version today) {
        Editor editor = today.backoffice().editor();
        long head = editor.head();
        editors.assertNothingIsLostIn(editor);
        for (Node replica : today.replicas()) {
            editors.assertNothingIsLostOn(replica.at(head));
            JsonNode status = await().until(
                            () -> editor.status(replica),
                            line -> line.path("position").asLong() == head);
            assertThat(status.get("digestMatches").asBoolean()).as("%s", status).isTrue();
            assertThat(status.hasNonNull("problem")).as("%s", status).isFalse();
            assertThat(status.get("version"))
                    .isEqualTo(editor.status(today.backoffice()).required("version"));
        }
    }

    private static Balancer.Replica address(Node replica) {
        return new Balancer.Replica(URI.create(replica.url()), URI.create(replica.managementUrl()));
    }
}
