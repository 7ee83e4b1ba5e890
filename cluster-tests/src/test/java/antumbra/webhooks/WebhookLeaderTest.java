package antumbra.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Hook;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Remote;
import antumbra.harness.Zips;
import antumbra.queue.InstructionQueue;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * A backoffice leads, until the last test kills it. The replica's allow-list lacks one of its two hosts, and it only
 * polls, so a receiver hears of a change before the replica does.
 */
@Tag("paired")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WebhookLeaderTest {
    private static final int PORT = Machine.freePorts(2);
    private static final String CURSOR = "select position from queue_consumer where name = 'webhooks'";

    private static Cluster cluster;
    private static Node backoffice;
    private static Node replica;
    private static Editor editor;
    private static Remote remote;
    private static Remote unlisted;

    @BeforeAll
    static void start() {
        remote = new Remote(PORT);
        unlisted = new Remote(PORT + 1);
        cluster = new Cluster("webhooks");
        backoffice = cluster.backoffice("backoffice")
                .set("ANTUMBRA_WEBHOOKS_ALLOWED_HOSTS", "127.0.0.1:" + PORT + ",127.0.0.1:" + (PORT + 1));
        replica = cluster.replica("delivery-1")
                .set("ANTUMBRA_WEBHOOKS_ALLOWED_HOSTS", "127.0.0.1:" + PORT)
                .set("ANTUMBRA_REPLICA_LISTEN", false);
        Stream.of(backoffice, replica)
                .forEach(node -> node.set("ANTUMBRA_WEBHOOKS_RETRY_DELAYS", "1s,".repeat(99) + "1s")
                        .set("ANTUMBRA_WEBHOOKS_TIMEOUT", "2m")
                        .set("ANTUMBRA_WEBHOOKS_LOG_SIZE", 100)
                        .set("ANTUMBRA_WEBHOOKS_MAX_PENDING", 200)
                        .set("ANTUMBRA_WEBHOOKS_MAX_SIZE", "64K")
                        .set("ANTUMBRA_DELIVERY_DISALLOWED_CONTENT_TYPES", "Hidden")
                        .set("ANTUMBRA_DELIVERY_TRAILING_SLASH", false)
                        .set("ANTUMBRA_DELIVERY_RICH_TEXT_AS_JSON", true));
        Cluster.start(backoffice);
        await().until(() -> backoffice.metric("antumbra_leader") == 1);
        Cluster.start(replica);
        editor = backoffice.editor();
    }

    @AfterAll
    static void stop() throws Exception {
        remote.close();
        unlisted.close();
        cluster.close();
    }

    @Test
    @Order(1)
    void aBackofficeWritesEveryPageOfTheSampleSiteAsAReplicaDoesAndKeepsACursorOnlyMeanwhile() {
        assertThat(cluster.query(CURSOR)).isEmpty();
        try (Hook hook = new Hook(editor, remote, Hook.PUBLISH)) {
            long position = editor.imported(Zips.of(Zips.files(Machine.REPOSITORY.resolve("sample-site"))), "")
                    .get("position")
                    .asLong();
            await().until(() -> replica.at(position).content("").status() == 200);
            List<String> pages = replica.at(position).content("?take=100").each("/id");

            hook.call(pages.size());
            assertThat(hook.calls)
                    .hasSizeGreaterThan(5)
                    .extracting(Hook.Call::id)
                    .containsExactlyInAnyOrderElementsOf(pages);
            for (Hook.Call call : hook.calls) {
                assertThat(call.body())
                        .isEqualTo(((ObjectNode) replica.at(call.position())
                                        .item(call.id())
                                        .ok())
                                .without("cultures"));
            }
            assertThat(cluster.query(CURSOR)).hasSize(1);
        }
        assertThat(cluster.query(CURSOR)).isEmpty();
    }

    @Test
    void aReceiverThatReadsWithThePositionGetsNothingOlderFromAReplicaThatLags() {
        UUID page = editor.page(editor.type("title:TextBox"), null, "Front", "{}");
        try (Hook hook = new Hook(editor, remote, "'events':['Umbraco.ContentPublish','Umbraco.ContentUnpublish']")) {
            for (int edition = 1; edition <= 2; edition++) {
                editor.saveAndPublish(page, "{'title':'Edition " + edition + "'}");

                assertThat(replica.at(hook.call(edition).position())
                                .item(page)
                                .ok()
                                .at("/properties/title")
                                .asText())
                        .isEqualTo("Edition " + edition);
            }
            editor.act(page, "unpublish", "{}");
            assertThat(replica.at(hook.call(3).position()).item(page).status()).isEqualTo(404);
        }
    }

    @Test
    void aPageThatIsTooLargeOrOfAHiddenTypeGetsTheMinimalBody() {
        editor.api().post("/api/v1/document-types", "{'alias':'hidden'}").ok();
        try (Hook hook = new Hook(editor, remote, Hook.PUBLISH)) {
            UUID hidden = editor.page("hidden", null, "Settings", "{}");
            UUID large = editor.page(editor.type("text:TextArea"), null, "Large", "{'text':'%s'}", "x".repeat(70_000));

            assertThat(hook.awaitLog("delivered", 2).findValuesAsText("note"))
                    .satisfiesExactly(
                            note -> assertThat(note).contains("max-size"),
                            note -> assertThat(note).contains("does not show"));
            assertThat(hook.calls)
                    .extracting(Hook.Call::body)
                    .containsExactlyInAnyOrder(
                            Http.json("{'id':'%s','cultures':[]}", hidden),
                            Http.json("{'id':'%s','cultures':[]}", large));
        }
    }

    @Test
    void anImportOfSeveralBatchesArrivesOnceAndTheLogAndTheBacklogStayBounded() {
        Export export = new Export();
        UUID root = export.page(null, "Archive", "Archive");
        IntStream.range(1, 250).forEach(number -> export.page(root, "Page " + number, "Title"));
        try (Hook live = new Hook(editor, remote, Hook.PUBLISH);
                Hook dead = new Hook(editor, remote, Hook.PUBLISH)) {
            dead.hang();
            export.into(editor);

            live.awaitLog("delivered", 250);
            assertThat(live.calls).extracting(Hook.Call::id).hasSize(250).doesNotHaveDuplicates();
            assertThat(dead.calls).hasSize(4);
            await().until(() -> backoffice.metric("antumbra_webhooks_pending") == 250);
            assertThat(backoffice.metric("antumbra_webhooks_deliveries_total{outcome=\"delivered\"}"))
                    .isGreaterThanOrEqualTo(250);

            cluster.execute("update webhook_delivery set finished_at = now() - interval '31 days' where id = '"
                    + live.awaitLog("delivered", 250).at("/0/id").asText() + "'");
            editor.api().post("/api/v1/jobs/webhook-log-pruning/run", "{}");
            live.awaitLog("delivered", 99);
            dead.awaitLog("pending", 200);
            assertThat(dead.awaitLog("abandoned", 50).at("/0/note").asText()).contains("max-pending");
        }
    }

    @Test
    void changesThatWerePrunedUnreadShowInTheLog() throws Exception {
        UUID page = editor.create(editor.type(), null, "Pruned", "{}");
        try (Hook hook = new Hook(editor, remote, Hook.PUBLISH)) {
            long lost;
            long kept;
            try (Connection stall = cluster.connect()) {
                stall.setAutoCommit(false);
                Sql.update(stall, "lock table webhook");
                lost = editor.publish(page);
                kept = editor.publish(page);
                replica.at(kept).item(page).ok();
                InstructionQueue.prune(
                        work -> Sql.transaction(cluster::connect, TimeLimits.BULK, work), Duration.ZERO, Duration.ZERO);
            }

            assertThat(hook.awaitLog("missed", 1).at("/0/note").asText())
                    .startsWith("Positions " + lost + " to " + lost);
            assertThat(hook.call(1).summary()).isEqualTo("ContentPublish " + kept);
            assertThat(backoffice.metric("antumbra_webhooks_gaps_total")).isOne();
        }
    }

    @Test
    void aSubscriberCannotReadWebhooks() throws IOException {
        cluster.execute(Files.readString(Machine.INSTALLATION.resolve("sql/subscriber-grants.sql")));

        assertThat(cluster.query("select name from unnest(array['queue_head', 'webhook', 'webhook_delivery']) name"
                        + " where has_any_column_privilege('antumbra_subscriber', name, 'select')"))
                .containsExactly("queue_head");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theNextLeaderSendsWhatWasPendingWithinItsOwnAllowList() {
        Hook failing = new Hook(editor, remote, Hook.PUBLISH);
        Hook hanging = new Hook(editor, remote, Hook.PUBLISH);
        Hook refused = new Hook(editor, unlisted, Hook.PUBLISH);
        failing.status = 500;
        hanging.hang();
        refused.hang();
        String type = editor.type("title:TextBox");
        IntStream.range(0, 6).forEach(number -> editor.page(type, null, "Pending " + number, "{'title':'Kept'}"));
        List<String> waiting = failing.awaitLog("pending", 6).findValuesAsText("id");
        failing.call(6);
        refused.call(4);
        String cutShort = hanging.call(4).header("Webhook-Id");

        backoffice.kill();
        failing.status = 200;
        hanging.release();

        String delivered = "select id from webhook_delivery where webhook_id = ? and state = 'DELIVERED'"
                + " and attempt_log -> -1 ->> 'node' = 'delivery-1'";
        await().untilAsserted(() -> {
            assertThat(cluster.query(delivered, failing.id)).containsExactlyInAnyOrderElementsOf(waiting);
            assertThat(cluster.query(delivered, hanging.id)).hasSize(6);
            assertThat(cluster.query(
                            "select attempt_log -> -1 ->> 'problem' from webhook_delivery where webhook_id = ?",
                            refused.id))
                    .hasSize(6)
                    .allSatisfy(problem -> assertThat(problem).contains("allowed-hosts on the node delivery-1"));
        });
        assertThat(hanging.calls)
                .filteredOn(call -> call.header("Webhook-Id").equals(cutShort))
                .extracting(call -> call.header("Umb-Webhook-RetryCount") + " "
                        + call.body().at("/properties/title").asText())
                .containsExactly("0 Kept", "1 Kept");
        assertThat(refused.calls).hasSize(4);
    }
}
