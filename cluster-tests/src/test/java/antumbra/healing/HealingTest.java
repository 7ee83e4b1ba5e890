package antumbra.healing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Link;
import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInfo;

/**
 * A backoffice and a database for a class's tests, each of which brings its own replicas and its own branch.
 */
@Tag("paired")
abstract class HealingTest {
    static Cluster cluster;
    static Node backoffice;
    static Editor editor;
    static String type;

    private static Node standing;
    private static Link standingLink;
    private static final AtomicInteger REPLICAS = new AtomicInteger();

    final List<Node> nodes = new ArrayList<>();
    UUID root;

    @BeforeAll
    static void startBackoffice(TestInfo test) {
        standing = null;
        cluster = new Cluster(test.getDisplayName());
        backoffice = cluster.backoffice("backoffice").start().awaitReady();
        editor = backoffice.editor();
        type = editor.type("title:TextBox");
    }

    @AfterAll
    static void stopEverything() throws Exception {
        cluster.close();
    }

    @BeforeEach
    void createRoot() {
        root = editor.page(type, null, "Site", "{'title':'first'}");
    }

    @AfterEach
    void stopNodes() {
        nodes.forEach(Node::close);
        editor.api().delete(Editor.DOCUMENTS + root);
    }

    /** Not yet started. */
    Node replica() {
        Node replica = cluster.replica("replica-" + REPLICAS.incrementAndGet());
        nodes.add(replica);
        return replica;
    }

    /** A healthy replica that the class's tests share. Each leaves it running. */
    static Node standingReplica() {
        if (standing == null) {
            standing = cluster.replica("standing");
            standingLink = cluster.link(standing);
            standing.start().awaitReady();
        }
        standingLink.heal();
        await().until(() -> standing.at(editor.head()).content("").status() == 200);
        awaitHealthy(standing);
        return standing;
    }

    static Link standingLink() {
        return standingLink;
    }

    long publishTitle(String title) {
        return editor.saveAndPublish(root, "{'title':'%s'}", title);
    }

    String title(Http site) {
        return site.item(root).ok().at("/properties/title").asText();
    }

    void awaitTitle(Node replica, long position, String title) {
        await().until(() -> replica.at(position).item(root).status() == 200);
        assertThat(title(replica.at(position))).isEqualTo(title);
    }

    static void awaitBackoffice() {
        await().until(() -> editor.api().get("/api/v1/cluster").status() == 200);
    }

    static void awaitHealthy(Node replica) {
        await().untilAsserted(() -> {
            JsonNode status = editor.status(replica);
            assertThat(status.path("state").asText()).as("%s", status).isEqualTo("following");
            assertThat(status.path("lag").asLong()).isZero();
            assertThat(status.path("digestMatches").asBoolean()).isTrue();
            assertThat(status.path("problem").isNull()).as("%s", status).isTrue();
        });
    }

    /** Enough pages that reading them all takes many packets. */
    static UUID importPages(int count) {
        Export export = new Export();
        UUID top = export.page(null, "Archive", "archive");
        IntStream.range(1, count).forEach(i -> export.page(top, "Item " + i, "archive " + "filler ".repeat(150)));
        export.into(editor);
        return top;
    }
}
