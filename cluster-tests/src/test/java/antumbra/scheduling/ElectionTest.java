package antumbra.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Schedules;
import antumbra.queue.Sql;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One cluster, in three time zones, whose leader is harmed in one way after another. */
@Tag("soak")
class ElectionTest {
    private static final BlockingQueue<Boolean> TASK_ANSWERS = new LinkedBlockingQueue<>();
    private static final AtomicInteger TASK_CALLS = new AtomicInteger();

    private static HttpServer taskServer;
    private static Cluster cluster;
    private static Node backoffice;
    private static List<Node> nodes;
    private static Editor editor;
    private static String type;
    private static UUID root;

    @BeforeAll
    static void start() throws IOException {
        taskServer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        taskServer.setExecutor(Executors.newCachedThreadPool());
        taskServer.createContext("/", exchange -> {
            TASK_CALLS.incrementAndGet();
            Machine.unchecked(() -> TASK_ANSWERS.poll(60, TimeUnit.SECONDS));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        taskServer.start();
        cluster = new Cluster("election");
        backoffice = cluster.backoffice("backoffice").set("TZ", "America/Los_Angeles");
        nodes = List.of(
                backoffice,
                cluster.replica("delivery-1").set("TZ", "Asia/Kathmandu"),
                cluster.replica("delivery-2").set("TZ", "UTC"));
        nodes.forEach(node -> node.set(
                        "ANTUMBRA_TASKS_PING_URL",
                        "http://127.0.0.1:" + taskServer.getAddress().getPort() + "/")
                .set("ANTUMBRA_TASKS_PING_PERIOD", "60d")
                .set("ANTUMBRA_TASKS_PING_DELAY", "1d")
                .set("ANTUMBRA_TASKS_PING_TIMEOUT", "60s"));
        Cluster.start(nodes.toArray(Node[]::new));
        editor = backoffice.editor();
        type = editor.type("title:TextBox");
        root = editor.page(type, null, "Home", "{}");
    }

    @AfterAll
    static void stop() throws Exception {
        taskServer.stop(0);
        cluster.close();
    }

    @Test
    void anotherLeadsWithinEightSecondsOfAKillAndTwoOfACleanStop() {
        Node killed = leader();
        long epoch = epoch();
        assertThat(takeover(killed, killed::kill)).isLessThan(Duration.ofSeconds(8));
        assertThat(epoch()).isGreaterThan(epoch);

        Node stopped = leader();
        assertThat(takeover(stopped, () -> Machine.signal("TERM", stopped.pid())))
                .isLessThan(Duration.ofSeconds(2));

        stopped.awaitExit();
        Cluster.start(killed, stopped);
        await().untilAsserted(() -> {
            assertThat(editor.cluster().findValuesAsText("role"))
                    .containsExactlyInAnyOrder("SchedulingPublisher", "Subscriber", "Subscriber");
            assertThat(editor.cluster().get("leader").asText()).isEqualTo(leader().name());
        });
    }

    @Test
    void aLeaderFrozenInTheMiddleOfAJobIsReplacedAndItsWriteRefused() {
        Node frozen = leader();
        editor.api().post("/api/v1/jobs/ping/run", "{}");
        await().until(() -> TASK_CALLS.get() == 1);

        takeover(frozen, frozen::freeze);
        await().until(() -> TASK_CALLS.get() == 2);
        TASK_ANSWERS.addAll(List.of(true, true));
        await().until(() ->
                cluster.query("select outcome from job_run where job = 'ping'").contains("succeeded"));
        frozen.resume();

        await().until(() ->
                frozen.log().contains("The job ping could not be recorded, and stays due: The write was refused"));
        Http.Reply runs = editor.api().get("/api/v1/jobs/ping/runs");
        assertThat(runs.each("/outcome")).containsExactly("succeeded", "abandoned");
        assertThat(runs.each("/node").get(1)).isEqualTo(frozen.name());
        assertThat(cluster.query("select (next_run_at - last_run_at)::text from job where name = 'ping'"))
                .containsExactly("60 days");
        assertThat(TASK_CALLS).hasValue(2);
    }

    @Test
    void aLeaderDeposedInTheMiddleOfAPublishCannotCommitIt() throws Exception {
        UUID page = editor.create(type, root, "Contested", "{}");
        Node deposed = leader();
        try (Connection obstacle = cluster.connect()) {
            Schedules.publishAt(editor, page, "2091-01-01T00:00Z").ok();
            obstacle.setAutoCommit(false);
            Sql.list(obstacle, "select from document where id = ? for no key update", row -> true, page);
            cluster.execute("update document_schedule set due_at = now()");
            await().until(() ->
                    !cluster.query("select pid from pg_locks where not granted").isEmpty());
            cluster.execute("update scheduler_lease set expires_at = now()");
            obstacle.rollback();
        }

        Schedules.awaitDone(editor, page);
        await().until(() -> deposed.log().contains("What was due is left to the new leader. The write was refused"));
        assertThat(Schedules.events(cluster, page, "published")).hasSize(1);
    }

    @Test
    void aReplicaPublishesOnTimeWhileTheBackofficeIsStopped() {
        UUID page = editor.create(type, root, "Midnight", "{}");
        Instant due = Schedules.in(10_000);
        Schedules.publishAt(editor, page, due.atOffset(ZoneOffset.of("+05:45"))).ok();
        backoffice.stop();

        await().until(() -> nodes.get(1).http().item("midnight").status() == 200);

        assertThat(Schedules.events(cluster, page, "published"))
                .singleElement()
                .satisfies(at -> assertThat(at).isBetween(due, due.plusSeconds(1)));
        backoffice.start().awaitReady();
    }

    @Test
    void twoHundredSchedulesTakeEffectExactlyOnceAcrossTheLeadersDeath() throws Exception {
        List<UUID> pages = IntStream.range(0, 200)
                .mapToObj(i -> editor.create(type, root, "Result " + i, "{}"))
                .toList();
        pages.forEach(
                page -> Schedules.publishAt(editor, page, "2091-01-01T00:00Z").ok());
        Node killed = leader();
        try (Connection obstacle = cluster.connect()) {
            // It dies with all two hundred written, just short of its position.
            obstacle.setAutoCommit(false);
            Sql.update(obstacle, "update queue_head set position = position");
            cluster.execute("update document_schedule set due_at = now()");
            await().until(() ->
                    !cluster.query("select pid from pg_locks where not granted").isEmpty());
            killed.kill();
            obstacle.rollback();
        }

        await().until(() -> cluster.query("select id from document_schedule").isEmpty());
        killed.start().awaitReady();

        assertThat(cluster.query(
                        "select subject from queue_instruction where event = 'published' and subject = any(?)",
                        (Object) pages.toArray(UUID[]::new)))
                .containsExactlyInAnyOrderElementsOf(
                        pages.stream().map(UUID::toString).toList());
        assertThat(nodes.get(2)
                        .at(editor.head())
                        .content("?take=0&filter=name:result")
                        .ok()
                        .get("total")
                        .asInt())
                .isEqualTo(200);
    }

    @Test
    void aPagePublishedThroughABackofficeThatDoesNotLeadResolvesAfterEverythingRestarts() {
        if (leader().equals(backoffice)) {
            takeover(backoffice, backoffice::stop);
            backoffice.start().awaitReady();
        }
        editor.page(type, root, "From a follower", "{}");
        await().until(() -> editor.status(backoffice).get("role").asText().equals("Subscriber"));
        List<String> plans = cluster.query("select name || next_run_at from job where name = 'ping'");

        nodes.forEach(Node::kill);
        Cluster.start(nodes.toArray(Node[]::new));

        nodes.stream()
                .skip(1)
                .forEach(replica -> replica.http().item("from-a-follower").ok());
        leader();
        assertThat(cluster.query("select name || next_run_at from job where name = 'ping'"))
                .hasSize(1)
                .isEqualTo(plans);
    }

    /** The leader, once it is a running node that knows it. */
    private static Node leader() {
        return await().until(
                        () -> nodes.stream()
                                .filter(node -> node.name().equals(Schedules.leader(cluster))
                                        && node.isReady()
                                        && node.metric("antumbra_leader") == 1)
                                .findFirst()
                                .orElse(null),
                        Objects::nonNull);
    }

    private static long epoch() {
        return Long.parseLong(cluster.query("select epoch from scheduler_lease").get(0));
    }

    private static Duration takeover(Node leader, Runnable harm) {
        long began = System.nanoTime();
        harm.run();
        await().until(() -> !List.of("", leader.name()).contains(Schedules.leader(cluster)));
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        System.out.println("Takeover from " + leader.name() + " after " + took.toMillis() + " ms");
        return took;
    }
}
