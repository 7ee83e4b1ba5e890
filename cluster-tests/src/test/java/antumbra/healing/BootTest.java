package antumbra.healing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.queue.Sql;
import antumbra.test.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BootTest extends HealingTest {
    @Test
    void aRestartUnderANewNameReplaysOnlyTheGap() throws Exception {
        Node replica = replica().start().awaitReady();
        UUID untouched = editor.page(type, root, "Untouched", "{'title':'as it was'}");
        replica.at(editor.head()).item(untouched).ok();
        replica.stop();
        assertThat(editor.status(replica).get("state").asText()).isEqualTo("stopped");
        assertThat(replica.indexFiles())
                .filteredOn(file -> file.endsWith("journal"))
                .singleElement()
                .satisfies(journal -> assertThat(journal).hasSize(8));
        publishTitle("while it was away");

        replica.set("ANTUMBRA_NODE_NAME", "renamed").start().awaitReady();

        assertThat(title(replica.http())).isEqualTo("while it was away");
        assertThat(replica.http().item(untouched).status()).isEqualTo(200);
        assertThat(replica.rebuilds()).isZero();
        assertThat(replica.metric("antumbra_replica_apply_seconds_count")).isEqualTo(1);
        awaitHealthy(replica);
    }

    @Test
    void aKilledReplicaRestartsWithoutItsDatabaseAndBringsBackNothingItWithdrew() {
        UUID withdrawn = editor.page(type, root, "Retracted", "{'title':'libel'}");
        Node replica =
                replica().set("ANTUMBRA_REPLICA_COMMIT_INTERVAL", "1h").start().awaitReady();
        publishTitle("corrected");
        long position = editor.act(withdrawn, "unpublish", "{}");
        assertThat(replica.at(position).item(withdrawn).status()).isEqualTo(404);
        replica.kill();
        cluster.database().crash();
        try {
            replica.start().awaitReady();

            assertThat(replica.http().item(withdrawn).status()).isEqualTo(404);
            assertThat(replica.http().item(root).position()).isEqualTo(position);
            assertThat(replica.http().search("libel").each("/id")).isEmpty();
            assertThat(replica.http().search("corrected").each("/id")).containsExactly(root.toString());
        } finally {
            cluster.database().start();
            awaitBackoffice();
        }
        awaitTitle(replica, publishTitle("back"), "back");
        assertThat(replica.rebuilds()).isZero();
    }

    @Test
    @Tag("soak")
    void threeEmptyReplicasStartedDuringPublishingAreUnreadyUntilCompleteAndMissNothing() throws Exception {
        UUID archive = importPages(400);
        List<Node> replicas =
                Stream.generate(this::replica).limit(3).map(Node::start).toList();
        List<String> published = new ArrayList<>();
        Set<Node> ready = new HashSet<>();
        await().atMost(Duration.ofMinutes(2)).until(() -> {
            published.add(
                    editor.page(type, root, "Flash " + published.size(), "{}").toString());
            for (Node replica : replicas) {
                boolean saidReady = replica.isReady();
                try {
                    Http.Reply reply = replica.http().content("?take=0&fetch=children:" + archive);
                    if (saidReady || reply.status() != 503) {
                        assertThat(reply.ok().get("total").asInt()).isEqualTo(399);
                    }
                } catch (UncheckedIOException notListeningYet) {
                    assertThat(saidReady).isFalse();
                }
                if (saidReady) {
                    ready.add(replica);
                }
            }
            return ready.size() == 3;
        });

        for (Node replica : replicas) {
            assertThat(replica.at(editor.head())
                            .content("?take=10000&fetch=children:" + root)
                            .each("/id"))
                    .isEqualTo(published);
        }
        editor.delete(archive);
    }

    @Test
    void aDamagedIndexIsNoticedAndRebuiltAndNeverServedEmpty() throws Exception {
        interface Harm {
            void to(List<Path> files) throws IOException;
        }
        Map<String, Harm> harms = new LinkedHashMap<>();
        harms.put(
                "a truncated file",
                files -> Files.write(largest(files), Arrays.copyOf(Files.readAllBytes(largest(files)), 100)));
        harms.put("a flipped bit", files -> {
            byte[] bytes = Files.readAllBytes(largest(files));
            bytes[bytes.length / 2] ^= 1;
            Files.write(largest(files), bytes);
        });
        harms.put("a deleted commit", files -> Files.delete(named(files, "segments_")));
        harms.put("a deleted journal", files -> Files.delete(named(files, "journal")));
        harms.put("another format", files -> {
            // Lucene's own checksum is put right, so that only the format is wrong.
            Path commit = named(files, "segments_");
            String text = Files.readString(commit, StandardCharsets.ISO_8859_1);
            byte[] bytes = text.replaceFirst("(format.)\\d", "$10").getBytes(StandardCharsets.ISO_8859_1);
            CRC32 crc = new CRC32();
            crc.update(bytes, 0, bytes.length - 8);
            Files.write(
                    commit,
                    ByteBuffer.wrap(bytes)
                            .putLong(bytes.length - 8, crc.getValue())
                            .array());
        });
        Node replica = replica().start().awaitReady();

        for (Map.Entry<String, Harm> harm : harms.entrySet()) {
            harm.getValue().to(replica.kill().indexFiles());
            replica.start();
            Http.Reply first = await().ignoreException(UncheckedIOException.class)
                    .until(() -> replica.http().content("?filter=name:site"), reply -> reply.status() != 503);

            assertThat(first.each("/id")).as(harm.getKey()).containsExactly(root.toString());
            await(harm.getKey()).until(() -> replica.rebuilds("damaged") == 1);
        }
        assertThat(replica.log()).contains("the index has format 0");
        try (Stream<Path> entries = Files.list(replica.dataFolder().resolve("index"))) {
            assertThat(entries.filter(Files::isDirectory)).hasSize(1);
        }
    }

    @Test
    @Tag("soak")
    void aHostNameBelowTheRootGivesTheSameRoutesOnRunningRestartedAndNewNodes() {
        UUID shop = editor.page(type, root, "Shop", "{}");
        UUID boots = editor.page(type, shop, "Boots", "{}");
        Node running = replica();
        Node restarted = replica();
        Cluster.start(running, restarted);
        assertThat(running.http().item(boots).ok().at("/route/path").asText()).isEqualTo("/shop/boots/");
        long position = editor.bind(shop, "{'name':'shop.example'}");
        restarted.at(position).item(boots).ok();
        Node fresh = replica();
        Cluster.start(restarted.kill(), fresh);

        for (Node replica : List.of(running, restarted, fresh)) {
            assertThat(replica.at(position).item(boots).ok().at("/route/path").asText())
                    .isEqualTo("/boots/");
            assertThat(replica.http()
                            .with("Host", "shop.example")
                            .item("")
                            .ok()
                            .get("name")
                            .asText())
                    .isEqualTo("Shop");
            assertThat(replica.http()
                            .with("Host", "shop.example")
                            .item("boots")
                            .ok()
                            .get("name")
                            .asText())
                    .isEqualTo("Boots");
            assertThat(replica.http()
                            .with("Start-Item", root)
                            .item("boots")
                            .ok()
                            .get("name")
                            .asText())
                    .isEqualTo("Boots");
        }
    }

    @Test
    @Tag("soak")
    void aSecondProcessOnOneFolderIsRefusedAndDoesNoDamage() {
        Node first = replica().start().awaitReady();
        Node second =
                replica().set("ANTUMBRA_DATA_DIRECTORY", first.dataFolder()).start();

        assertThat(second.awaitExit()).isNotZero();
        assertThat(second.log())
                .contains("is in use by another process", first.dataFolder().toString());
        awaitTitle(first, publishTitle("still here"), "still here");
        assertThat(title(first.stop().start().awaitReady().http())).isEqualTo("still here");
        assertThat(first.rebuilds()).isZero();
    }

    @Test
    void aSubscriberWorksAsAUserThatCannotWriteContent() throws Exception {
        cluster.execute(Files.readString(Machine.INSTALLATION.resolve("sql/subscriber-grants.sql")));
        cluster.execute("create user reader password 'secret' in role antumbra_subscriber");
        Node replica = replica()
                .set("QUARKUS_DATASOURCE_USERNAME", "reader")
                .set("QUARKUS_DATASOURCE_PASSWORD", "secret")
                .set("ANTUMBRA_NODE_ROLE", "subscriber")
                .start()
                .awaitReady();

        assertThat(replica.at(publishTitle("lighthouse")).search("lighthouse").each("/id"))
                .containsExactly(root.toString());
        awaitHealthy(replica);
        assertThat(editor.status(replica).get("role").asText()).isEqualTo("Subscriber");
        assertThat(replica.log()).doesNotContain("permission denied");
        try (Connection reader = cluster.connect("reader", "secret")) {
            for (String forbidden : List.of(
                    "delete from document",
                    "update queue_head set position = 0",
                    "select * from api_token",
                    "delete from replicated_item",
                    "delete from cluster_node",
                    "select recompute_fingerprints()")) {
                assertThatThrownBy(() -> Sql.update(reader, forbidden))
                        .as(forbidden)
                        .hasMessageMatching("(?s).*(permission denied|cannot delete from view).*");
            }
            assertThat(Sql.update(reader, "update cluster_node set problem = 'forged' where name = 'backoffice'"))
                    .isZero();
        }
    }

    private static Path largest(List<Path> files) {
        return files.stream()
                .filter(file -> !file.endsWith("journal"))
                .max(Comparator.comparingLong(file -> file.toFile().length()))
                .orElseThrow();
    }

    private static Path named(List<Path> files, String start) {
        return files.stream()
                .filter(file -> file.getFileName().toString().startsWith(start))
                .findFirst()
                .orElseThrow();
    }
}
