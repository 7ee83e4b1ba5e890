package antumbra.healing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Node;
import antumbra.test.Http;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RebuildTest extends HealingTest {
    @Test
    void aPrunedCursorLeadsToARebuild() {
        Node replica = standingReplica();
        Link link = standingLink();

        link.cut();
        long position = publishTitle("past the pruning");
        cluster.prune();
        assertThat(title(replica.http())).isEqualTo("first");

        link.heal();

        awaitTitle(replica, position, "past the pruning");
        await().until(() -> replica.rebuilds("pruned") == 1);
    }

    @Test
    void resultsStayCompleteDuringARebuildAndAfterAKillHalfwayThroughOne() {
        UUID archive = importPages(600);
        Node replica = replica();
        Link link = cluster.link(replica);
        replica.start().awaitReady();
        IntConsumer publishAndQuery = round -> {
            Http site = replica.at(publishTitle("round " + round));
            assertThat(title(site)).isEqualTo("round " + round);
            assertThat(site.content("?take=0&fetch=children:" + archive)
                            .ok()
                            .get("total")
                            .asInt())
                    .isEqualTo(599);
            assertThat(site.get("/api/v1/search?q=archive").ok().get("total").asInt())
                    .isEqualTo(600);
        };
        AtomicInteger round = new AtomicInteger();

        editor.api()
                .post("/api/v1/cluster/rebuild", "{'node':'%s'}", replica.name())
                .ok();
        await().until(() -> {
            publishAndQuery.accept(round.incrementAndGet());
            return replica.rebuilds("requested") == 1;
        });

        link.hangAfter(300_000);
        editor.api()
                .post("/api/v1/cluster/rebuild", "{'node':'%s'}", replica.name())
                .ok();
        await().until(link::isHung);
        assertThat(replica.http()
                        .get("/api/v1/search?q=archive&take=1")
                        .ok()
                        .get("total")
                        .asInt())
                .isEqualTo(600);
        replica.kill();
        link.heal();
        replica.start().awaitReady();

        await().until(() -> {
            publishAndQuery.accept(round.incrementAndGet());
            return replica.rebuilds("requested") == 1;
        });
        assertThat(replica.rebuilds()).isEqualTo(1);
        awaitHealthy(replica);
        editor.delete(archive);
    }

    @Test
    @Tag("soak")
    void aRebuildAskedOfAllReachesAReplicaThatWasDownAndOneAskedOfOneReachesNoOther() {
        Node running = standingReplica();
        int before = running.rebuilds("requested");
        Node away = replica().start().awaitReady().kill();

        editor.api().post("/api/v1/cluster/rebuild", "{}").ok();
        await().until(() -> running.rebuilds("requested") == before + 1);
        away.start().awaitReady();
        await().until(() -> away.rebuilds("requested") == 1);

        editor.api()
                .post("/api/v1/cluster/rebuild", "{'node':'%s'}", away.name())
                .ok();
        await().until(() -> away.rebuilds("requested") == 2);
        awaitHealthy(running);
        assertThat(running.rebuilds("requested")).isEqualTo(before + 1);
    }

    @Test
    void aReplicaWhoseDigestDiffersRebuildsByItself() {
        Node replica = replica();
        Link link = cluster.link(replica);
        replica.start().awaitReady();
        link.cut();
        long position = publishTitle("lost on the way");
        cluster.execute("delete from queue_instruction where position = " + position);

        link.heal();

        await().until(() -> replica.rebuilds("digest_mismatch") == 1);
        assertThat(replica.metric("antumbra_replica_digest_mismatches_total")).isEqualTo(1);
        assertThat(title(replica.http())).isEqualTo("lost on the way");
        awaitHealthy(replica);
        assertThat(editor.status(replica).get("digest"))
                .isEqualTo(editor.cluster().get("digest"));
    }

    @Test
    void rowsChangedByHandAreReportedWithoutALoopOfRebuilds() {
        cluster.execute("update document set sort_order = 99 where id = '" + root + "'");
        Node replica = replica().start().awaitReady();

        await().until(() -> editor.status(replica).path("problem").asText().contains("do not add up"));
        assertThat(editor.status(replica).get("digestMatches").asBoolean()).isFalse();
        UUID later = editor.page(type, root, "Later", "{}");
        replica.at(editor.head()).item(later).ok();
        assertThat(replica.rebuilds()).isEqualTo(1);

        editor.api().post("/api/v1/cluster/rebuild", "{}").ok();
        awaitHealthy(replica);
    }

    @Test
    void damageToARunningReplicaIsNeverServedAndIsFoundByTheAudit() throws Exception {
        // It repeats nothing, so it stands in the index file uncompressed.
        String title = "TAILMARK";
        publishTitle(title);
        Node read = replica();
        Node audited = replica().set("ANTUMBRA_REPLICA_AUDIT_INTERVAL", "1s");
        Cluster.start(read, audited);

        for (Node replica : List.of(read, audited)) {
            for (Path file : replica.indexFiles()) {
                int at = Files.readString(file, StandardCharsets.ISO_8859_1).indexOf("TAILMARK");
                if (at >= 0) {
                    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                        channel.write(ByteBuffer.wrap("W".getBytes(UTF_8)), at + 2);
                    }
                }
            }
        }

        assertThat(read.http().item(root).status()).isEqualTo(503);
        for (Node replica : List.of(read, audited)) {
            await().until(() -> replica.rebuilds("damaged") == 1);
            assertThat(title(replica.http())).isEqualTo(title);
        }
    }
}
