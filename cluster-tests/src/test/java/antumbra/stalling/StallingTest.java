package antumbra.stalling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.local.balancer.Balancer;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.sun.jdi.ThreadReference;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A replica on the default heap, whose threads or clients stand still. Its time limits are short. */
@Tag("paired")
class StallingTest {
    private static final int DEBUG_PORT = Machine.freePorts(1);
    private static final String CONTENT = "/umbraco/delivery/api/v2/content";
    private static final String DROPPED = "antumbra_clients_dropped_total{reason=\"%s\"}";

    private static Cluster cluster;
    private static Node backoffice;
    private static Node replica;
    private static Link link;
    private static UUID root;
    private static String listing;

    private final List<Socket> sockets = new ArrayList<>();

    @BeforeAll
    static void start() {
        cluster = new Cluster("stalling");
        backoffice = cluster.backoffice("backoffice");
        replica = Debugger.allow(cluster.replica("delivery-1"), DEBUG_PORT)
                .set("ANTUMBRA_WATCHDOG_UNREADY_AFTER", "2s")
                .set("ANTUMBRA_WATCHDOG_GRACE", "1s")
                .set("ANTUMBRA_CLIENTS_STALL_LIMIT", "4s");
        link = cluster.link(replica);
        Cluster.start(backoffice, replica);
        Editor editor = backoffice.editor();
        String type = editor.type("text:TextArea");
        root = editor.page(type, null, "Home", "{}");
        for (int page = 0; page < 20; page++) {
            editor.page(type, root, "Page " + page, "{'text':'%s'}", "high tide ".repeat(51_000));
        }
        listing = CONTENT + "?take=20&fetch=children:" + root;
        await().until(() -> replica.at(editor.head()).item(root).status() == 200);
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @AfterEach
    void recover() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        await().until(() -> health("ready").status() == 200 && health("live").status() == 200);
        assertThat(replica.metric("antumbra_node_stuck")).isZero();
    }

    @Test
    void aHundredClientsThatDoNotReadALargeListingAreDroppedAndHarmNobody() throws IOException {
        double before = replica.metric(DROPPED.formatted("stalled"));

        stallAHundredAndRead(replica.url());

        await().until(() -> replica.metric(DROPPED.formatted("stalled")) >= before + 100);
        await().until(() -> replica.metric("antumbra_delivery_unsent_bytes") == 0);
        assertThat(replica.metric(DROPPED.formatted("memory"))).isZero();
    }

    @Test
    void norDoTheyBehindTheBalancer() throws IOException {
        try (Balancer balancer = new Balancer(
                0, List.of(new Balancer.Replica(URI.create(replica.url()), URI.create(replica.managementUrl()))))) {
            await().until(() -> !balancer.readyReplicas().isEmpty());
            stallAHundredAndRead("http://127.0.0.1:" + balancer.port());
        }
        await().until(() -> replica.metric("antumbra_delivery_unsent_bytes") == 0);
    }

    private void stallAHundredAndRead(String url) throws IOException {
        byte[] whole = replica.http().get(listing).bytes();
        assertThat(whole.length).isGreaterThan(10_000_000);
        for (int client = 0; client < 100; client++) {
            send(url, request(listing, "127.0.0.1:" + URI.create(replica.url()).getPort()));
        }
        for (Socket socket : sockets) {
            assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
        }

        assertThat(new Http(url).item(root).status()).isEqualTo(200);
        assertThat(new Http(url).get(listing).bytes()).isEqualTo(whole);
        assertThat(replica.log()).doesNotContain("OutOfMemory", "OutOfDirectMemory");
    }

    @Test
    void bothServicesDropAClientThatPipelinesWithoutEnd() throws IOException {
        send(replica.url(), request(listing, "a").repeat(200));
        send(
                backoffice.url(),
                request("/api/v1/cluster", "a\r\nAuthorization: Bearer " + Cluster.TOKEN)
                        .repeat(200));

        await().until(() -> replica.metric(DROPPED.formatted("pipelining")) == 1);
        await().until(() -> backoffice.metric(DROPPED.formatted("pipelining")) == 1);
    }

    @Test
    void aStuckFollowerAndRenderPoolAreNamedAndFailBothProbes() throws IOException {
        replica.http().item(root).ok();
        try (Debugger debugger = new Debugger(DEBUG_PORT)) {
            debugger.holdIn("antumbra.delivery.replica.Synchronizer", "poll");
            debugger.holdIn("antumbra.delivery.http.ResponseCache", "render");
            for (int miss = 0; miss < 4 + 2 * Runtime.getRuntime().availableProcessors(); miss++) {
                send(replica.url(), request(CONTENT + "/item/nothing-" + miss, "a"));
            }

            await().untilAsserted(() -> assertThat(health("live").text()).contains("follower", "render"));

            assertThat(health("live").status()).isEqualTo(503);
            assertThat(health("ready").status()).isEqualTo(503);
            assertThat(health("ready").text()).contains("follower", "render");
            assertThat(replica.metric("antumbra_node_stuck{part=\"render\"}")).isOne();
            assertThat(replica.log()).contains("'follower' has made no progress", "Synchronizer.poll");
        }
    }

    @Test
    void whicheverEventLoopIsStuckLivenessFailsOrGoesUnanswered() throws IOException {
        try (Debugger debugger = new Debugger(DEBUG_PORT)) {
            for (ThreadReference loop :
                    debugger.threads("vert.x-eventloop-thread-").subList(0, 2)) {
                loop.suspend();
                await().until(() -> replica.log().contains(loop.name() + " is "));
                await().until(() -> !isLive());
                assertThat(isLive()).isFalse();
                loop.resume();
                await().until(this::isLive);
            }
        }
    }

    @Test
    void neitherADatabaseThatHangsNorAPauseOfTheProcessIsAStall() {
        int logged = replica.log().length();
        link.hang();
        await().during(Duration.ofSeconds(4))
                .until(() -> health("ready").status() == 200 && health("live").status() == 200);
        replica.freeze();
        await().pollDelay(Duration.ofSeconds(3)).until(() -> true);
        replica.resume();
        link.heal();

        long position = backoffice.editor().rename(root, "Start");
        await().until(() -> replica.at(position).item(root).status() == 200);
        assertThat(replica.log().substring(logged)).doesNotContain("no progress");
    }

    private boolean isLive() throws IOException {
        Socket socket = send(replica.managementUrl(), request("/q/health/live", "a"));
        socket.setSoTimeout(1000);
        try {
            return new String(socket.getInputStream().readNBytes(12), UTF_8).equals("HTTP/1.1 200");
        } catch (SocketTimeoutException unanswered) {
            return false;
        }
    }

    private static Http.Reply health(String probe) {
        return replica.management().get("/q/health/" + probe);
    }

    private static String request(String uri, String host) {
        return "GET " + uri + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n";
    }

    private Socket send(String url, String text) throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(url).getPort()));
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }
}
