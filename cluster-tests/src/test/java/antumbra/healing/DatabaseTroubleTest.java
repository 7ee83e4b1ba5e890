package antumbra.healing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DatabaseTroubleTest extends HealingTest {
    @Test
    void aDatabaseRestoredFromAnEarlierCopyIsNoticedEvenOnceItHasPassedTheOldPosition() {
        Node replica = replica();
        Link link = cluster.link(replica);
        replica.start().awaitReady();
        UUID archive = importPages(300);
        Path data = cluster.database().dataFolder();
        Path copy = cluster.folder().resolve("copy");
        withDatabaseStopped(() -> Machine.succeed("cp", "-a", data, copy));
        UUID lost = editor.page(type, root, "Lost", "{}");
        long old = publishTitle("never backed up");
        awaitTitle(replica, old, "never backed up");

        link.cut();
        withDatabaseStopped(() -> {
            Machine.delete(data);
            Machine.succeed("mv", copy, data);
        });
        long position = IntStream.range(0, 5)
                .mapToLong(i -> publishTitle("rewritten " + i))
                .max()
                .orElseThrow();
        assertThat(position).isGreaterThan(old);
        link.heal();
        link.hangAfter(100_000);
        await().until(link::isHung);

        assertThat(title(replica.http())).isEqualTo("never backed up");
        assertThat(replica.at(1).item(root).status()).isEqualTo(503);
        link.heal();
        awaitTitle(replica, position, "rewritten 4");
        assertThat(replica.http().item(lost).status()).isEqualTo(404);
        await().until(() -> replica.rebuilds("diverged") == 1);
        editor.delete(archive);
    }

    @Test
    void aDatabaseReplacedByAnEmptyOneIsMigratedAndFollowed() {
        Node replica = replica().start().awaitReady();

        cluster.execute("drop schema public cascade; create schema public");

        awaitBackoffice();
        type = editor.type("title:TextBox");
        UUID former = root;
        root = editor.page(type, null, "Anew", "{'title':'anew'}");
        awaitTitle(replica, editor.head(), "anew");
        assertThat(replica.http().item(former).status()).isEqualTo(404);
    }

    @Test
    void aCopyFromBeforeTheTokenChangedDoesNotBringTheOldOneBack() {
        cluster.execute(
                "update api_token set hash = sha256('the-token-that-was-revoked'), created_at = now() - interval '1 day'");

        awaitBackoffice();
        assertThat(backoffice
                        .http()
                        .with("Authorization", "Bearer the-token-that-was-revoked")
                        .get("/api/v1/cluster")
                        .status())
                .isEqualTo(401);
    }

    @Test
    @Tag("soak")
    void aStandbyThatIsMerelyBehindIsWaitedFor() throws Exception {
        Node replica = replica().start().awaitReady();
        try (Cluster standby = new Cluster("standby")) {
            standby.database().stop();
            Path data = standby.database().dataFolder();
            Machine.delete(data);
            withDatabaseStopped(
                    () -> Machine.succeed("cp", "-a", cluster.database().dataFolder(), data));
            Machine.succeed("cp", "-p", data.resolve("PG_VERSION"), data.resolve("standby.signal"));
            standby.database().start();
            long position = publishTitle("ahead of the standby");
            awaitTitle(replica, position, "ahead of the standby");

            replica.stop()
                    .set("QUARKUS_DATASOURCE_JDBC_URL", standby.database().jdbcUrl())
                    .start()
                    .awaitReady();

            assertThat(title(replica.at(position))).isEqualTo("ahead of the standby");
            await().until(() -> replica.metric("antumbra_replica_staleness_seconds") > 3);
            assertThat(replica.metric("antumbra_replica_poll_failures_total")).isZero();
            assertThat(replica.rebuilds()).isZero();
        }
    }

    @Test
    void theBackofficeAnswers503PromptlyAndRecoversWithNoRestart() {
        Node linked = cluster.backoffice("linked");
        nodes.add(linked);
        Link link = cluster.link(linked);
        link.cut();
        linked.start();
        await().ignoreException(UncheckedIOException.class)
                .until(() -> linked.editor().api().get("/api/v1/cluster").status() == 503);
        assertThat(linked.isReady()).isFalse();
        link.heal();
        linked.awaitReady();

        for (Runnable fault : List.<Runnable>of(link::cut, link::hang)) {
            IntStream.range(0, 40).parallel().forEach(i -> linked.editor().read(root));
            fault.run();
            for (int i = 0; i < 2; i++) {
                long began = System.nanoTime();
                Http.Reply reply = linked.editor().api().patch(Editor.DOCUMENTS + root, "{'values':{'title':'x'}}");
                assertThat(reply.status()).as(reply.text()).isEqualTo(503);
                assertThat(reply.header("Retry-After")).isNotNull();
                assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofSeconds(8));
            }
            assertThat(linked.isReady()).isTrue();
            link.heal();
            await().until(() ->
                    linked.editor().api().get(Editor.DOCUMENTS + root).status() == 200);
        }
    }

    private static void withDatabaseStopped(Runnable work) {
        cluster.database().stop();
        work.run();
        cluster.database().start();
        awaitBackoffice();
    }
}
