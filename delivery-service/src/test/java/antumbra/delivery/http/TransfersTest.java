package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.clients.Clients;
import antumbra.clients.Drop;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Over real sockets. The budget holds two bodies and some slices. */
@Timeout(60)
class TransfersTest {
    private static final int SIZE = (8 << 20) + 17;
    private static final Duration NEVER = Duration.ofMinutes(5);

    private final Vertx vertx = Vertx.vertx();
    private final List<Drop> drops = new CopyOnWriteArrayList<>();
    private final List<Socket> sockets = new ArrayList<>();
    private final List<Buffer> bodies = List.of(noise(0), noise(1), noise(2), noise(3).slice(0, 60_000));
    private final AtomicInteger requests = new AtomicInteger();
    private Transfers transfers;
    private int port;

    private static Buffer noise(int seed) {
        byte[] bytes = new byte[SIZE];
        new Random(seed).nextBytes(bytes);
        return Buffer.buffer(bytes);
    }

    private void serve(Duration stallLimit) {
        Clients clients = new Clients(vertx, stallLimit, drops::add);
        transfers = new Transfers(vertx, clients, 20 << 20);
        port = join(vertx.createHttpServer()
                        .requestHandler(request -> {
                            clients.begin(request);
                            answer(request);
                            requests.incrementAndGet();
                        })
                        .listen(0, "127.0.0.1"))
                .actualPort();
    }

    private void answer(HttpServerRequest request) {
        Buffer body = bodies.get(Integer.parseInt(request.path().substring(1)));
        if (!Transfers.isNeeded(request, body)) {
            request.response().end(body);
            return;
        }
        Transfers.Transfer transfer = transfers.admit(request, body);
        if (transfer == null) {
            request.response().setStatusCode(503).end();
        } else {
            transfer.start();
        }
    }

    @AfterEach
    void stop() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        join(vertx.close());
    }

    @Test
    void aBodyCountsOnceForAllItsClientsAndNotAtAllOnceTheyHaveLeft() throws IOException {
        serve(NEVER);
        for (int client = 0; client < 20; client++) {
            ask(0, 1);
        }
        assertThat(transfers.held()).isEqualTo(SIZE + 20L * Transfers.SLICE);

        assertRead(sockets.get(0), 0);
        for (Socket socket : sockets) {
            socket.close();
        }

        await().until(() -> transfers.held() == 0);
        assertThat(drops).isEmpty();
    }

    @Test
    void pastTheBudgetOnlyTheLongestStalledGivesWay() throws IOException {
        serve(NEVER);
        ask(0, 1);
        await().during(Duration.ofMillis(1500)).until(drops::isEmpty);
        Socket later = ask(1, 1);
        await().during(Duration.ofMillis(1500)).until(drops::isEmpty);

        assertRead(ask(2, 1), 2);

        assertRead(later, 1);
        assertThat(drops).containsExactly(Drop.MEMORY);
    }

    @Test
    void whileClientsThatHaveNotStalledFillTheBudgetANewOneIsRefused() throws IOException {
        serve(NEVER);
        Socket first = ask(0, 1);
        Socket second = ask(1, 1);

        assertThat(head(ask(2, 1))).startsWith("HTTP/1.1 503");

        assertRead(first, 0);
        assertRead(second, 1);
    }

    @Test
    void pipelinedSmallAnswersWaitForTheClient() throws IOException {
        serve(NEVER);
        Socket socket = ask(3, 120);

        for (int answer = 0; answer < 120; answer++) {
            assertRead(socket, 3);
        }

        assertThat(drops).isEmpty();
    }

    @Test
    void aStalledStreamIsResetWhileItsConnectionServesOthers() {
        serve(Duration.ofSeconds(1));
        HttpClient client = vertx.createHttpClient(new HttpClientOptions()
                .setProtocolVersion(HttpVersion.HTTP_2)
                .setHttp2ClearTextUpgrade(false)
                .setHttp2ConnectionWindowSize(1 << 20));
        HttpClientResponse stalled = join(client.request(HttpMethod.GET, port, "127.0.0.1", "/0")
                .compose(request ->
                        request.send().map(response -> response.pause().exceptionHandler(reset -> {}))));

        await().until(() -> drops.contains(Drop.STALLED));

        boolean whole =
                join(client.request(HttpMethod.GET, port, "127.0.0.1", "/1").compose(request -> {
                    assertThat(request.connection()).isSameAs(stalled.request().connection());
                    return request.send().compose(response -> response.body().map(bodies.get(1)::equals));
                }));
        assertThat(whole).isTrue();
        await().until(() -> transfers.held() == 0);
    }

    private Socket ask(int body, int times) throws IOException {
        int before = requests.get();
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(64 << 10);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream()
                .write(("GET /" + body + " HTTP/1.1\r\nHost: a\r\n\r\n")
                        .repeat(times)
                        .getBytes(UTF_8));
        await().pollInterval(Duration.ofMillis(2)).until(() -> requests.get() > before);
        return socket;
    }

    private void assertRead(Socket socket, int body) throws IOException {
        byte[] expected = bodies.get(body).getBytes();
        assertThat(head(socket)).startsWith("HTTP/1.1 200").contains("content-length: " + expected.length);
        assertThat(socket.getInputStream().readNBytes(expected.length)).isEqualTo(expected);
    }

    private static String head(Socket socket) throws IOException {
        String head = "";
        while (!head.endsWith("\r\n\r\n")) {
            head += (char) socket.getInputStream().readNBytes(1)[0];
        }
        return head;
    }

    private static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
