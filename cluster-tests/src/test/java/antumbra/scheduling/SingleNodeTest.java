package antumbra.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Node;
import antumbra.harness.Schedules;
import antumbra.test.Editor;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("paired")
class SingleNodeTest {
    private static Cluster cluster;
    private static Node node;
    private static Editor editor;
    private static String type;

    @BeforeAll
    static void start() {
        cluster = new Cluster("single");
        node = cluster.backoffice("only")
                .set("ANTUMBRA_KEEP_TRASH", "30d")
                .start()
                .awaitReady();
        editor = node.editor();
        type = editor.type("title:TextBox");
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    void theOnlyNodeComesBackUnderAnotherNameAndMakesUpWhatWasMissedInOrder() {
        UUID parent = editor.create(type, null, "Parent", "{}");
        UUID child = editor.create(type, parent, "Child", "{}");
        await().until(() -> editor.status(node).path("role").asText().equals("Single"));
        editor.api()
                .put(
                        Editor.DOCUMENTS + child + "/schedule",
                        "{'publishAt':'2091-01-01T02:00Z','unpublishAt':'2091-01-01T03:00Z'}")
                .ok();
        Schedules.publishAt(editor, parent, "2091-01-01T01:00Z").ok();
        long before = editor.head();
        node.kill();
        cluster.execute("update document_schedule set due_at = due_at - interval '80 years'");

        node.set("ANTUMBRA_NODE_NAME", "another").start().awaitReady();

        await().atMost(Duration.ofSeconds(8))
                .until(() -> editor.cluster().get("leader").asText().equals("another"));
        Schedules.awaitDone(editor, child);
        assertThat(cluster.query(
                        "select event || ' ' || subject from queue_instruction where kind = 'document' and position > ? order by position",
                        before))
                .containsExactly("published " + parent, "published " + child, "unpublished " + child);
    }

    @Test
    void oldInstructionsAndSilentNodesGo() {
        editor.page(type, null, "Pruned", "{}");
        long head = editor.head();
        cluster.execute(
                "update queue_position set committed_at = now() - interval '49 hours' where position < " + (head - 1));
        cluster.execute(
                "insert into cluster_node (name, service, version, state, seen_at) values ('ghost', 'delivery', '0', 'following', now() - interval '2 hours')");

        run("queue-pruning");
        run("stale-node-removal");

        assertThat(cluster.query("select position from queue_position order by position"))
                .containsExactly("" + (head - 1), "" + head);
        assertThat(editor.cluster().findValuesAsText("name"))
                .contains(node.name())
                .doesNotContain("ghost");
    }

    @Test
    void oldVersionsAreThinnedOutButNeverTheDraftOrThePublishedOne() {
        UUID page = editor.page(type, null, "Versions", "{'title':'published'}");
        Map<String, String> ages = new LinkedHashMap<>();
        ages.put("published", "300 days");
        ages.put("ancient", "100 days");
        ages.put("morning", "30 days 2 minutes");
        ages.put("evening", "30 days 1 minute");
        ages.put("recent", "2 days 2 minutes");
        ages.put("newer", "2 days 1 minute");
        ages.put("draft", "200 days");
        ages.forEach((title, age) -> {
            editor.save(page, "{'title':'%s'}", title);
            cluster.execute(
                    "update document_version set created_at = date_trunc('day', now(), 'UTC') + interval '12 h' - interval '%s' where property_values -> 0 ->> 'value' = '%s'"
                            .formatted(age, title));
        });

        run("version-cleanup");

        assertThat(cluster.query(
                        "select property_values -> 0 ->> 'value' from document_version where document_id = ?", page))
                .containsExactlyInAnyOrder("published", "evening", "recent", "newer", "draft");
    }

    @Test
    void onlyWhatHasLongLainInTheTrashIsDeleted() {
        UUID old = editor.page(type, null, "Old", "{}");
        UUID recent = editor.page(type, null, "Recent", "{}");
        editor.act(old, "trash", "{}");
        editor.act(recent, "trash", "{}");
        cluster.execute("update document set trashed_at = now() - interval '31 days' where id = '" + old + "'");

        run("trash-emptying");

        assertThat(editor.api().get("/api/v1/trash").each("/id")).containsExactly(recent.toString());
    }

    @Test
    void oldTemporaryFilesGo() throws IOException {
        Path folder = Files.createDirectories(node.dataFolder().resolve("temporary"));
        Path old = Files.setLastModifiedTime(
                Files.createFile(folder.resolve("old")),
                java.nio.file.attribute.FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        Path fresh = Files.createFile(folder.resolve("fresh"));

        run("temporary-file-removal");

        assertThat(old).doesNotExist();
        assertThat(fresh).exists();
    }

    private static void run(String job) {
        String runs = "/api/v1/jobs/" + job + "/runs";
        await().until(() -> editor.api().get("/api/v1/jobs").text().contains("\"nextRun\":\"2"));
        int before = editor.api().get(runs).ok().size();
        assertThat(editor.api().post("/api/v1/jobs/" + job + "/run", "{}").status())
                .isEqualTo(202);
        JsonNode history = await().until(
                        () -> editor.api().get(runs).ok(),
                        all -> all.size() > before && !all.at("/0/finishedAt").isNull());
        assertThat(history.at("/0/outcome").asText()).as("%s", history).isEqualTo("succeeded");
    }
}
