package antumbra.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.harness.Cluster;
import antumbra.harness.Http;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports other people's real sites, and has a checker that shares no code with us compare the replicas with them. */
@Tag("paired")
class RealSitesTest {
    private static final Path CHECK = Machine.SHARED.resolve("checks/site_check.py");

    private static Cluster cluster;
    private static Node backoffice;
    private static List<Node> replicas;
    private static Path description;

    @BeforeAll
    static void start() throws IOException {
        assumeTrue(Files.exists(CHECK), "Skipped: the real sites are read from ../shared, which is absent.");
        cluster = new Cluster("real-sites");
        backoffice = cluster.backoffice("backoffice");
        replicas = List.of(cluster.replica("delivery-1"), cluster.replica("delivery-2"));
        Cluster.start(backoffice, replicas.get(0), replicas.get(1));
        description = cluster.folder().resolve("cluster.json");
        Http.JSON.writeValue(
                description.toFile(),
                Map.of(
                        "backoffice",
                        backoffice.url(),
                        "token",
                        Cluster.TOKEN,
                        "nodes",
                        replicas.stream()
                                .map(node -> Map.of("name", node.name(), "service", "delivery", "url", node.url()))
                                .toList()));
    }

    @AfterAll
    static void stop() throws Exception {
        if (cluster != null) {
            cluster.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"clean-v17", "govuk-blocks-v13", "uheadless-v11"})
    void everyReplicaServesTheExport(String site) {
        cluster.empty(backoffice, replicas);

        String report = Machine.succeed(
                "python3",
                "-B",
                CHECK,
                description,
                Machine.SHARED.resolve("sites").resolve(site));

        System.out.print(site + "\n" + report);
        assertThat(report.lines().filter(line -> line.contains(" 0 faults"))).hasSize(2);
    }
}
