package antumbra.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Crawl;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports other people's real sites, and has a checker that shares no code with us compare the replicas with them. */
@Tag("paired")
@Tag("soak")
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
    @ValueSource(
            strings = {"clean-v17", "govuk-blocks-v13", "uheadless-v11", "codeshare-v8-package", "deploy-cloud-v16"})
    void everyReplicaServesTheExportAndSoDoesAClusterThatImportsOurs(String name) throws IOException {
        Path site = Machine.SHARED.resolve("sites").resolve(name);
        List<Object> command = new ArrayList<>(List.of("python3", "-B", CHECK, description));
        if (Files.exists(site.resolve("Revision"))) {
            try (Stream<Path> zips = Files.list(site.resolve("exports"))) {
                command.add(site.resolve("Revision"));
                zips.sorted().forEach(command::add);
            }
        } else {
            command.add(site);
        }
        Editor editor = backoffice.editor();
        cluster.empty(backoffice, replicas);

        String report = Machine.succeed(command.toArray());

        System.out.print(name + "\n" + report);
        assertThat(report.lines().filter(line -> line.contains(" 0 faults"))).hasSize(2);
        List<String> cultures = editor.api().get("/api/v1/languages").each("/culture");
        Map<String, Object> answers = Answers.whole(replicas.get(0).at(editor.head()), cultures);
        for (String id : replicas.get(0).at(editor.head()).content("?take=1000").each("/id")) {
            Http.Reply page = replicas.get(0).http().get("/" + id);
            page = page.status() == 302 ? replicas.get(0).http().get(page.header("Location")) : page;
            assertThat(page.status()).as("the page %s", id).isIn(200, 302);
        }
        if (name.equals("clean-v17")) {
            Crawl.findsEveryPage(replicas.get(0).http());
            assertThat(answers.entrySet())
                    .filteredOn(answer -> answer.getKey().startsWith("/media/")
                            && answer.getValue().toString().startsWith("200"))
                    .hasSize(23);
            assertThat(Pictures.describe(replicas.get(1)
                            .at(editor.head())
                            .get("/media/gmgjipfc/friendly-chair.jpg?width=300&height=100")))
                    .startsWith("300x100");
        }

        byte[] zip = editor.export("");
        cluster.empty(backoffice, replicas);
        assertThat(Answers.whole(
                        replicas.get(1)
                                .at(editor.imported(zip, "").get("position").asLong()),
                        cultures))
                .isEqualTo(answers);
    }
}
