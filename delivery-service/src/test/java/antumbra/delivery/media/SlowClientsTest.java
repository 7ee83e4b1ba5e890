package antumbra.delivery.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Over real sockets, with a body that is far larger than their buffers. */
class SlowClientsTest {
    private static final String LOOPBACK = InetAddress.getLoopbackAddress().getHostAddress();
    private static final Duration BRIEF = Duration.ofMillis(500);

    private final byte[] body = new byte[16 << 20];
    private final Vertx vertx = Vertx.vertx();
    private final MediaMemory room = new MediaMemory(3 << 20);
    private final List<Socket> sockets = new ArrayList<>();
    private final AtomicInteger closedConnections = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();

    SlowClientsTest() {
        new Random(1).nextBytes(body);
    }

    @AfterEach
    void stop() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        join(vertx.close());
    }

    @Test
    void oneThatDoesNotReadLosesItsConnectionAndItsRoom(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("copy"), body);
        ask(serve(request -> stream(request, BRIEF)));
        ask(serve(request -> sendFile(request, file, BRIEF)));

        await().until(() -> closedConnections.get() == 2 && ended.get() == 2);
        assertThat(room.take(room.size())).isCompleted();
    }

    @Test
    void overHttp2ItLosesOnlyItsStream(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("copy"), body);
        HttpClientOptions options =
                new HttpClientOptions().setProtocolVersion(HttpVersion.HTTP_2).setHttp2ClearTextUpgrade(false);
        io.vertx.core.http.HttpClient client = vertx.createHttpClient(options);
        for (int port :
                List.of(serve(request -> stream(request, BRIEF)), serve(request -> sendFile(request, file, BRIEF)))) {
            join(client.request(HttpMethod.GET, port, LOOPBACK, "/")
                    .compose(HttpClientRequest::send)
                    .map(HttpClientResponse::pause));
        }

        await().until(() -> ended.get() == 2);
        assertThat(room.take(room.size())).isCompleted();
        assertThat(closedConnections).hasValue(0);
        join(client.close());
    }

    @Test
    @SuppressWarnings("checkstyle:sleep") // The pauses are the slow client.
    void oneThatKeepsReadingMayTakeLongerThanTheLimit(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("copy"), body);
        InputStream in = bodyOf(ask(serve(request -> sendFile(request, file, Duration.ofSeconds(2)))));

        for (int at = 0; at < body.length; at += 1 << 20) {
            assertThat(in.readNBytes(1 << 20)).isEqualTo(Arrays.copyOfRange(body, at, at + (1 << 20)));
            Thread.sleep(250);
        }
    }

    @Test
    void thoseThatPauseMakeWayForOthersAndStillGetEverything() throws IOException {
        int port = serve(request -> stream(request, Duration.ofMinutes(1)));
        List<InputStream> paused = List.of(bodyOf(ask(port)), bodyOf(ask(port)));

        assertThat(Arrays.mismatch(bodyOf(ask(port)).readNBytes(body.length), body))
                .isEqualTo(-1);
        for (InputStream resumed : paused) {
            assertThat(Arrays.mismatch(resumed.readNBytes(body.length), body)).isEqualTo(-1);
        }
        await().until(() -> ended.get() == 3);
        assertThat(room.take(room.size())).isCompleted();
    }

    private void sendFile(HttpServerRequest request, Path file, Duration stallLimit) {
        new Receiver(request, stallLimit)
                .await(request.response().sendFile(file.toString()), stalled -> {})
                .onComplete(over -> ended.incrementAndGet());
    }

    private void stream(HttpServerRequest request, Duration stallLimit) {
        Pump.Source source = (offset, length) -> {
            CompletableFuture<Part> part =
                    room.take(length).thenApply(share -> new Part(ByteBuffer.wrap(body, (int) offset, length), share));
            return Future.fromCompletionStage(part, Vertx.currentContext());
        };
        request.response().putHeader("Content-Length", "" + body.length);
        source.read(0, Pump.FIRST_PART)
                .compose(first -> new Pump(
                                request.response(), new Receiver(request, stallLimit), body.length, first, source)
                        .run())
                .onSuccess(over -> ended.incrementAndGet());
    }

    private int serve(Handler<HttpServerRequest> handler) {
        return join(vertx.createHttpServer()
                        .connectionHandler(
                                connection -> connection.closeHandler(closed -> closedConnections.incrementAndGet()))
                        .requestHandler(handler)
                        .listen(0, LOOPBACK))
                .actualPort();
    }

    private Socket ask(int port) throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(64 << 10);
        socket.setSoTimeout(20_000);
        socket.connect(new InetSocketAddress(LOOPBACK, port));
        socket.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(ISO_8859_1));
        return socket;
    }

    private static InputStream bodyOf(Socket socket) throws IOException {
        InputStream in = socket.getInputStream();
        for (int lastFour = 0; lastFour != 0x0d0a0d0a; ) {
            int next = in.read();
            assertThat(next).isNotNegative();
            lastFour = lastFour << 8 | next;
        }
        return in;
    }

    private static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
