package antumbra.healing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.harness.Answers;
import antumbra.harness.Link;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Pictures;
import antumbra.queue.Instruction;
import antumbra.queue.InstructionQueue;
import antumbra.queue.Subject;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FollowingTest extends HealingTest {
    @Test
    void aHungLinkShowsAsLagAndIsCaughtUpWithNoRestart() {
        Node replica = standingReplica();
        Link link = standingLink();

        link.hang();
        long position = publishTitle("unseen");

        assertThat(editor.status(replica).get("lag").asLong()).isEqualTo(2);
        await().until(() -> replica.metric("antumbra_replica_stalled") == 1
                && replica.metric("antumbra_replica_staleness_seconds") > 3);
        await().until(() -> editor.status(replica).get("state").asText().equals("unreachable"));
        assertThat(replica.isReady()).isTrue();
        assertThat(title(replica.http())).isEqualTo("first");
        assertThat(replica.http().search("first").each("/id")).containsExactly(root.toString());

        link.heal();
        awaitTitle(replica, position, "unseen");
        awaitHealthy(replica);
    }

    @Test
    void aPausedReplicaEndsUpIdenticalToAFreshOne() {
        UUID branch = editor.page(type, root, "Branch", "{'title':'oak'}");
        UUID twig = editor.page(type, branch, "Twig", "{'title':'oak'}");
        UUID leaf = editor.page(type, twig, "Leaf", "{'title':'oak'}");
        UUID other = editor.page(type, root, "Other", "{'title':'ash'}");
        List<UUID> all = List.of(root, branch, twig, leaf, other);
        Node paused = standingReplica();
        Answers.of(paused.http(), all, List.of("oak", "ash"));

        paused.freeze();
        editor.saveAndPublish(leaf, "{'title':'ash'}");
        editor.move(branch, other);
        editor.move(leaf, root);
        editor.act(twig, "unpublish", "{}");
        long position = editor.delete(branch);
        paused.resume();

        Node fresh = replica().start().awaitReady();
        assertThat(Answers.of(paused.at(position), all, List.of("oak", "ash")))
                .isEqualTo(Answers.of(fresh.at(position), all, List.of("oak", "ash")));
        assertThat(paused.http().search("ash").each("/route/path")).containsExactlyInAnyOrder("/leaf/", "/other/");
        assertThat(paused.rebuilds()).isEqualTo(1);
    }

    @Test
    @Tag("soak")
    void aNumberReadByManyClientsNeverGoesBack() throws Exception {
        Node replica = standingReplica();
        replica.at(publishTitle("0")).item(root).ok();
        AtomicInteger highest = new AtomicInteger();
        ExecutorService clients = Executors.newFixedThreadPool(6);
        List<Future<?>> reading = IntStream.range(0, 6)
                .<Future<?>>mapToObj(client -> clients.submit(() -> await().atMost(Duration.ofMinutes(3))
                        .pollInterval(Duration.ofMillis(25))
                        .until(() -> {
                            int before = highest.get();
                            int seen = Integer.parseInt(title(replica.http()));
                            assertThat(seen).isGreaterThanOrEqualTo(before);
                            return highest.accumulateAndGet(seen, Math::max) == 500;
                        })))
                .toList();

        IntStream.rangeClosed(1, 500).forEach(number -> publishTitle("" + number));

        for (Future<?> client : reading) {
            client.get();
        }
        clients.shutdown();
        assertThat(title(replica.http())).isEqualTo("500");
    }

    @Test
    void aValueChangedDeepInsideABlockReachesAWarmReplica() {
        String element = "row" + UUID.randomUUID().toString().substring(0, 8);
        String key = editor.api()
                .post(
                        "/api/v1/document-types",
                        "{'alias':'%s','element':true,'properties':[{'alias':'text','editor':'Umbraco.TextBox'},{'alias':'rows','editor':'Umbraco.BlockList'}]}",
                        element)
                .ok()
                .get("id")
                .asText();
        BinaryOperator<String> list =
                (alias, value) -> """
                {'layout':{'Umbraco.BlockList':[{'contentKey':'%1$s'}]},
                 'contentData':[{'key':'%1$s','contentTypeKey':'%2$s','values':[{'alias':'%3$s','value':%4$s}]}]}""".formatted(UUID.nameUUIDFromBytes(alias.getBytes(UTF_8)), key, alias, value);
        String rows = "{'rows':" + list.apply("rows", list.apply("text", "'%s'")) + "}";
        UUID page = editor.page(editor.type("rows:BlockList"), root, "Blocks", rows, "walnut");
        Node replica = standingReplica();
        assertThat(replica.http().item(page).text()).contains("walnut");

        Http site = replica.at(editor.saveAndPublish(page, rows, "hazel"));

        assertThat(site.item(page).text()).contains("hazel").doesNotContain("walnut");
        assertThat(site.search("hazel").each("/id")).containsExactly(page.toString());
        assertThat(site.search("walnut").each("/id")).isEmpty();
    }

    @Test
    void pollingAloneKeepsAReplicaInStep() {
        Node replica = replica().set("ANTUMBRA_REPLICA_LISTEN", false).start().awaitReady();

        assertThat(title(replica.at(publishTitle("polled")))).isEqualTo("polled");
    }

    @Test
    void anInstructionThatCannotBeAppliedIsShownAndRetriedButNeverSkipped() throws Exception {
        Node replica = standingReplica();
        long shown = editor.head();
        long position;
        try (Connection connection = cluster.connect()) {
            connection.setAutoCommit(false);
            position = InstructionQueue.append(
                    connection, List.of(new Instruction(new Subject("hologram", root), "saved")), 0);
            connection.commit();
        }
        long later = publishTitle("behind it");

        await().until(() -> editor.status(replica).get("state").asText().equals("stalled"));
        await().until(() -> replica.metric("antumbra_replica_poll_failures_total{cause=\"apply\"}") >= 3);
        assertThat(editor.status(replica).get("problem").asText()).contains("hologram");
        assertThat(replica.management().get("/q/health/well").status()).isEqualTo(503);
        assertThat(replica.management().get("/q/health/ready").text()).contains("hologram");
        assertThat(replica.metric("antumbra_replica_lag")).isEqualTo(3);
        assertThat(replica.isReady()).isTrue();
        assertThat(replica.http().item(root).position()).isEqualTo(shown);

        cluster.execute("update queue_instruction set kind = 'document' where position = " + position);
        awaitTitle(replica, later, "behind it");
        awaitHealthy(replica);
        assertThat(replica.management().get("/q/health/well").status()).isEqualTo(200);
    }

    @Test
    void aFullDiskStallsTheReplicaUntilThereIsRoomAgain() throws Exception {
        assumeTrue(
                Machine.run("sh", "-c", "unshare -rm mount -t tmpfs none /tmp").exit() == 0,
                "Skipped: this machine cannot mount a private tmpfs.");
        Node replica = replica().set("ANTUMBRA_REPLICA_COMMIT_INTERVAL", "1s");
        Path data = Files.createDirectories(replica.dataFolder());
        replica.wrappedIn(
                        "unshare",
                        "-rm",
                        "sh",
                        "-c",
                        "mount -t tmpfs -o size=8m none \"$0\" && touch \"$0/media-cache\" && exec \"$@\"",
                        data.toString())
                .start()
                .awaitReady();
        Path filler = Path.of("/proc/" + replica.pid() + "/root" + data, "filler");

        // First a batch that fits the journal's last page, so that the commit fails; then one that does not fit.
        for (String title : List.of("small", "large ".repeat(5000).strip())) {
            String before = title(replica.http());
            assertThatThrownBy(() -> Files.write(filler, new byte[9 << 20])).isInstanceOf(IOException.class);
            long position = publishTitle(title);

            await().until(() -> editor.status(replica).path("problem").asText().contains("No space left"));
            assertThat(replica.isReady()).isTrue();
            assertThat(title(replica.http())).isIn(before, title);

            Files.delete(filler);
            awaitTitle(replica, position, title);
            awaitHealthy(replica);
        }
        mediaGoesPastACacheThatIsUnusableOrFull(replica, filler);
    }

    private static void mediaGoesPastACacheThatIsUnusableOrFull(Node replica, Path filler) throws IOException {
        Path cache = filler.resolveSibling("media-cache");
        byte[] bytes = Pictures.of("bmp", 600, 400);
        Editor.MediaItem item = editor.addFile(null, "quay.bmp", bytes);
        Http site = replica.at(item.position());
        Runnable everyFormIsServed = () -> {
            assertThat(site.get(item.url()).bytes()).isEqualTo(bytes);
            assertThat(site.send("HEAD", item.url(), null).header("Content-Length"))
                    .isEqualTo("" + bytes.length);
            assertThat(site.with("Range", "bytes=5-300004").get(item.url()).bytes())
                    .isEqualTo(Arrays.copyOfRange(bytes, 5, 300_005));
            String small = item.url() + "?width=60";
            Http.Reply resized = site.get(small);
            assertThat(Pictures.describe(resized)).isEqualTo("60x40 RGBY");
            assertThat(site.send("HEAD", small, null).header("Content-Length")).isEqualTo("" + resized.bytes().length);
            assertThat(site.with("Range", "bytes=1-3").get(small).text()).isEqualTo("PNG");
        };

        // The replica has started with a file where the cache's folder belongs.
        everyFormIsServed.run();
        Files.delete(cache);

        assertThatThrownBy(() -> Files.write(filler, new byte[9 << 20])).isInstanceOf(IOException.class);
        everyFormIsServed.run();
        assertThat(replica.metric("antumbra_media_cache_bytes")).isZero();

        Files.delete(filler);
        everyFormIsServed.run();
        assertThat(cache.toFile().list()).hasSize(2);

        Machine.delete(cache);
        everyFormIsServed.run();
        assertThat(cache.toFile().list()).hasSize(2);
    }
}
