package antumbra.snapshots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.files.DiskFileSystem;
import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Zips;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * One story in order, to spare node starts. After the first join, a replica is made to look for a snapshot again by
 * changing the head's stamp, as a restore of the database would.
 */
@Tag("paired")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SnapshotsTest {
    private static final String COLD_BOOT = "Building an index from the database";
    private static final String FILES = "select path from stored_file where store = 'snapshots' and path is not null";
    private static final List<UUID> PAGES = new ArrayList<>();

    private static Cluster cluster;
    private static Editor editor;
    private static Node maker;
    private static Node joiner;
    private static String type;

    @BeforeAll
    static void start() throws IOException {
        cluster = new Cluster("snapshots");
        Node backoffice = cluster.backoffice("backoffice");
        maker = cluster.replica("maker").set("ANTUMBRA_REPLICA_POLL_INTERVAL", "100ms");
        Cluster.start(backoffice, maker);
        editor = backoffice.editor();
        Export export = new Export();
        type = export.type;
        PAGES.add(export.page(null, "Home", "home"));
        IntStream.range(1, 40).forEach(i -> PAGES.add(export.page(PAGES.get(0), "Page " + i, "archive " + i)));
        export.media("quay/notes.txt", "notes");
        export.into(editor);

        cluster.execute(Files.readString(Machine.INSTALLATION.resolve("sql/subscriber-grants.sql")));
        cluster.execute("create user reader password 'secret' in role antumbra_subscriber");
        // Its name puts it first in line, but it cannot write to the database.
        joiner = cluster.replica("joiner")
                .set("ANTUMBRA_REPLICA_POLL_INTERVAL", "100ms")
                .set("QUARKUS_DATASOURCE_USERNAME", "reader")
                .set("QUARKUS_DATASOURCE_PASSWORD", "secret")
                .set("ANTUMBRA_NODE_ROLE", "subscriber");
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    @Order(1)
    void aNewReplicaJoinsFromASnapshotAndItsGapWithoutIndexingEverything() {
        editor.save(PAGES.get(1), "{'title':'embargoed'}");
        snapshot();
        editor.saveAndPublish(PAGES.get(2), "{'title':'lighthouse'}");
        editor.act(PAGES.get(3), "unpublish", "{}");
        editor.delete(PAGES.get(4));
        PAGES.add(editor.page(type, PAGES.get(0), "Late", "{'title':'lighthouse'}"));
        long head = editor.head();

        joiner.start();
        Http.Reply first = await().ignoreExceptions()
                .until(() -> joiner.http().item(PAGES.get(3)), reply -> reply.status() != 503);

        assertThat(first.status()).as("withdrawn in the gap").isEqualTo(404);
        assertThat(joiner.http().content("").position()).isEqualTo(head);
        assertThat(restores(joiner, "restored")).isEqualTo(1);
        assertThat(joiner.log()).doesNotContain(COLD_BOOT).doesNotContain("permission denied");
        assertReplicasAgree();
        assertThat(joiner.http().search("lighthouse").each("/id")).hasSize(2);
        assertThat(joiner.http().search("embargoed").each("/id")).isEmpty();
        assertThat(joiner.metric("antumbra_snapshots_age_seconds")).isBetween(0.0, 600.0);
        assertThat(editor.cluster().findValues("warnings")).hasSize(3).allMatch(JsonNode::isEmpty);
    }

    @Test
    @Order(2)
    void noUrlReachesASnapshot() {
        List<String> files = cluster.query(FILES);
        String manifest = newest() + "/manifest";
        assertThat(files).contains(manifest);
        // An import gives an item the file that the media store already has at its path.
        Export claim = new Export();
        claim.media(manifest, null);
        claim.media("snapshots/" + manifest, null);
        Http site = maker.at(claim.into(editor));

        for (String folder : List.of("", "snapshots/", "../snapshots/", "%2e%2e/snapshots/", "..%2fsnapshots%2f")) {
            for (String route : List.of("/", "/media/", "/css/", "/scripts/")) {
                assertThat(site.raw(route + folder + manifest)).matches("(?s)HTTP/1.1 40[04] .*");
            }
            for (String route : List.of("/api/v1/files/", "/api/v1/files/static/", "/api/v1/archives/")) {
                assertThat(editor.api().raw(route + folder + manifest)).matches("(?s)HTTP/1.1 4(00|04|22) .*");
            }
        }
        assertThat(editor.api().get("/api/v1/files/snapshots").status()).isIn(400, 404, 422);
        assertThat(editor.api().get("/api/v1/archives").ok().toString()).doesNotContain(newest());
        assertThat(Zips.files(editor.export("")).keySet()).isNotEmpty().noneMatch(name -> name.contains(newest()));
        for (String stores : List.of("{'from':'snapshots','to':'media'}", "{'from':'media','to':'snapshots'}")) {
            assertThat(editor.api().post("/api/v1/media/copy", stores).text()).contains("for index snapshots alone");
        }
        assertThat(cluster.query(FILES)).containsExactlyInAnyOrderElementsOf(files);
    }

    @Test
    @Order(3)
    void aCorruptSnapshotGivesWayToAnOlderOneOrToAColdBootAndIsWithdrawn() {
        String corrupt = snapshot();
        assertThat(runs(joiner, "stored") + runs(joiner, "failed")).isZero();
        cluster.execute("""
                update stored_file_chunk set bytes = set_byte(bytes, length(bytes) / 2, get_byte(bytes, length(bytes) / 2) # 1)
                where file_id = (select id from stored_file where path like '%s/%%' and path not like '%%/manifest'
                    order by size desc limit 1)
                """.formatted(corrupt));
        int coldBoots = coldBoots(maker);

        diverge();

        // The joiner has used the older snapshot, and uses none twice.
        assertThat(restores(joiner, "damaged")).isEqualTo(1);
        assertThat(coldBoots(joiner)).isEqualTo(1);
        assertThat(restores(maker, "damaged")).isEqualTo(1);
        assertThat(restores(maker, "restored")).isEqualTo(1);
        assertThat(coldBoots(maker)).isEqualTo(coldBoots);
        assertThat(cluster.query(FILES)).doesNotContain(corrupt + "/manifest");
        assertReplicasAgree();
    }

    @Test
    @Order(4)
    void anOutdatedOrUnreachableSnapshotMeansAColdBoot() {
        String id = snapshot();
        long position = editor.head();
        String outdated = id + " is outdated: ";
        String atSnapshot = " where position = " + position;

        cluster.execute("revoke select on stored_file_chunk from antumbra_subscriber");
        cluster.execute("update queue_position set digest = digest # 1" + atSnapshot);
        assertColdBoot("No snapshot could be fetched");
        assertThat(restores(joiner, "failed")).isEqualTo(1);
        cluster.execute("grant select on stored_file_chunk to antumbra_subscriber");

        assertColdBoot(outdated + "its digest is not the queue's");
        cluster.execute("update queue_position set digest = digest # 1" + atSnapshot);

        PAGES.subList(5, 40).forEach(page -> editor.save(page, "{'title':'rewritten'}"));
        assertColdBoot(outdated + "more than half");

        cluster.execute("update queue_position set stamp = gen_random_uuid()" + atSnapshot);
        assertColdBoot(outdated + "the database was restored");

        assertReplicasAgree();
        cluster.prune();
        assertColdBoot(outdated + "the instructions after it have been pruned");
    }

    @Test
    @Order(5)
    void aRebuildForAWrongDigestOrOnRequestTrustsNoSnapshot() {
        String id = snapshot();
        double looks = joiner.metric("antumbra_snapshots_restores_total");

        cluster.execute("revoke select on queue_head from antumbra_subscriber");
        long lost = editor.saveAndPublish(PAGES.get(2), "{'title':'lost on the way'}");
        cluster.execute("delete from queue_instruction where position = " + lost);
        cluster.execute("grant select on queue_head to antumbra_subscriber");
        await().until(() -> joiner.rebuilds("digest_mismatch") == 1);
        assertThat(joiner.metric("antumbra_snapshots_restores_total")).isEqualTo(looks);

        // Replaying the gap from the snapshot misses the same instruction.
        assertColdBoot(id + " cannot be used: with the gap replayed, it does not add up");

        id = snapshot();
        looks = joiner.metric("antumbra_snapshots_restores_total");
        editor.api().post("/api/v1/cluster/rebuild", "{}").ok();
        await().until(() -> joiner.rebuilds("requested") == 1 && maker.rebuilds("requested") == 1);
        assertThat(joiner.metric("antumbra_snapshots_restores_total")).isEqualTo(looks);
        assertColdBoot(id + " is outdated: a rebuild was asked for");
    }

    @Test
    @Order(6)
    void withAStoreOutsideTheDatabaseASubscriberKeepsSnapshotsByItself() throws IOException {
        Path root = cluster.folder().resolve("store");
        maker.kill();
        joiner.kill()
                .set("ANTUMBRA_FILES_SNAPSHOTS_TYPE", "disk")
                .set("ANTUMBRA_FILES_SNAPSHOTS_ROOT", root)
                .set("ANTUMBRA_SNAPSHOTS_INTERVAL", "1s")
                .set("ANTUMBRA_SNAPSHOTS_KEEP", 1)
                .set("ANTUMBRA_SNAPSHOTS_MIN_DOCUMENTS", PAGES.size());
        cluster.execute("delete from job where name = 'index-snapshot'");
        joiner.start().awaitReady();
        await().until(() -> runs(joiner, "small") > 0);
        assertThat(root).doesNotExist();

        editor.page(type, PAGES.get(0), "One more", "{}");
        await().until(() -> runs(joiner, "stored") > 0);
        List<Path> first = files(root);
        publish();
        String second = "/%019d-".formatted(editor.head());
        await().until(() -> files(root).stream()
                .anyMatch(file -> file.endsWith("manifest") && file.toString().contains(second)));
        double unchanged = runs(joiner, "unchanged");
        await().until(() -> runs(joiner, "unchanged") > unchanged);
        assertThat(first).isNotEmpty().allMatch(Files::exists);

        for (Path file : files(root)) {
            Files.setLastModifiedTime(
                    file, FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() - 3_600_000));
        }
        await().until(() -> first.stream().noneMatch(Files::exists));
        assertThat(runs(joiner, "failed")).isZero();
    }

    /** Asks for one as an admin would, and returns its id. */
    private static String snapshot() {
        awaitFollowing(maker);
        double before = runs(maker, "stored");
        assertThat(editor.api().post("/api/v1/jobs/index-snapshot/run", "{}").status())
                .isEqualTo(202);
        await().until(() -> runs(maker, "stored") > before);
        return newest();
    }

    private static String newest() {
        return cluster.query(FILES + " order by modified_at desc").get(0).replaceFirst("/.*", "");
    }

    private static void publish() {
        long position = editor.saveAndPublish(PAGES.get(0), "{'title':'%s'}", UUID.randomUUID());
        await().until(() -> joiner.at(position).content("").status() == 200);
    }

    /** The joiner goes first, since the maker withdraws a snapshot that it finds damaged. */
    private static void diverge() {
        publish();
        awaitFollowing(maker);
        int joiners = joiner.rebuilds("diverged");
        int makers = maker.rebuilds("diverged");
        maker.freeze();
        cluster.execute(
                "update queue_position set stamp = gen_random_uuid() where position = (select position from queue_head)");
        await().until(() -> joiner.rebuilds("diverged") > joiners);
        maker.resume();
        await().until(() -> maker.rebuilds("diverged") > makers);
    }

    private static void assertColdBoot(String cause) {
        int logged = joiner.log().length();

        diverge();

        assertThat(joiner.log().substring(logged)).containsSubsequence(cause, COLD_BOOT);
    }

    private static void assertReplicasAgree() {
        awaitFollowing(maker);
        awaitFollowing(joiner);
        List<String> searches = List.of("archive", "lighthouse");
        assertThat(Answers.of(joiner.http(), PAGES, searches)).isEqualTo(Answers.of(maker.http(), PAGES, searches));
    }

    private static void awaitFollowing(Node replica) {
        await().untilAsserted(() -> {
            JsonNode status = editor.status(replica);
            assertThat(status.path("state").asText()).as("%s", status).isEqualTo("following");
            assertThat(status.path("lag").asLong()).isZero();
            assertThat(status.path("digestMatches").asBoolean()).isTrue();
        });
    }

    private static int coldBoots(Node replica) {
        return replica.log().split(COLD_BOOT, -1).length - 1;
    }

    private static double runs(Node replica, String outcome) {
        return replica.metric("antumbra_snapshots_runs_total{outcome=\"" + outcome + "\"}");
    }

    private static double restores(Node replica, String outcome) {
        return replica.metric("antumbra_snapshots_restores_total{outcome=\"" + outcome + "\"}");
    }

    /** Oldest snapshot first. */
    private static List<Path> files(Path root) throws IOException {
        List<Path> files = new ArrayList<>();
        new DiskFileSystem(root).list("", file -> files.add(root.resolve(file.path())));
        return files.stream().sorted().toList();
    }
}
