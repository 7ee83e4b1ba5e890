package antumbra.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Over real sockets, with answers larger than their buffers. */
@Timeout(60)
class ClientsTest {
    private static final int LARGE = 12 << 20;

    private final Vertx vertx = Vertx.vertx();
    private final List<Drop> drops = new CopyOnWriteArrayList<>();
    private final List<Socket> sockets = new ArrayList<>();
    private final AtomicInteger closed = new AtomicInteger();
    private final Clients clients = new Clients(vertx, Duration.ofSeconds(1), drops::add);
    private final int port = vertx.createHttpServer()
            .connectionHandler(connection -> connection.closeHandler(gone -> closed.incrementAndGet()))
            .requestHandler(this::answer)
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();

    private void answer(HttpServerRequest request) {
        clients.begin(request);
        switch (request.path()) {
            case "/large" -> request.response().end(Buffer.buffer(new byte[LARGE]));
            case "/exempt" -> {
                Clients.exempt(request);
                request.response().setChunked(true).write(Buffer.buffer(new byte[LARGE]));
            }
            case "/later" -> vertx.setTimer(1, due -> request.response().end("done"));
            case "/upload" -> request.response().writeContinue();
            case "/never" -> {}
            default -> request.response().end("done");
        }
    }

    @AfterEach
    void stop() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void oneThatDoesNotReadIsDropped() throws IOException {
        send(get("/large"));

        await().until(() -> closed.get() == 1);
        assertThat(drops).containsExactly(Drop.STALLED);
    }

    @Test
    void oneThatReadsTooSlowlyForTheKernelToReportGetsItsWholeAnswer() throws IOException {
        Socket socket = send("GET /large HTTP/1.0\r\n\r\n");
        AtomicInteger read = new AtomicInteger();

        await().pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(30))
                .until(() -> read.addAndGet(socket.getInputStream().readNBytes(16 << 10).length) >= 800 << 10);

        assertThat(read.get() + socket.getInputStream().readAllBytes().length).isGreaterThan(LARGE);
        assertThat(drops).isEmpty();
    }

    @Test
    void aHeadThatNeverEndsIsDroppedButNoConnectionThatIsIdleOrWaitsForUs() throws IOException {
        Socket idle = send(get("/"));
        Socket second = send(get("/"));
        readAnswers(idle, 1);
        readAnswers(second, 1);
        send(get("/never"));
        send(get("/exempt"));
        Socket upload = send("PUT /upload HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n");
        upload.getInputStream().readNBytes(10);
        write(upload, "1");
        write(second, "GET / HT");
        send("");
        await().until(() -> drops.size() == 2);
        Socket trickling = send("GET /");

        await().ignoreExceptionsInstanceOf(SocketException.class).until(() -> {
            if (drops.size() < 3) {
                write(trickling, "a");
            }
            return drops.size() >= 3;
        });

        assertThat(drops).containsExactly(Drop.HALF_SENT, Drop.HALF_SENT, Drop.HALF_SENT);
        write(idle, get("/"));
        readAnswers(idle, 1);
    }

    @Test
    void requestsMayBePipelinedUpToTheLimitAgainAndAgain() throws IOException {
        Socket socket = send("");
        for (int round = 0; round < 3; round++) {
            write(socket, get("/later").repeat(ClientConnection.MAX_REQUESTS));
            readAnswers(socket, ClientConnection.MAX_REQUESTS);
        }
        assertThat(drops).isEmpty();
    }

    @Test
    void tooManyOrTooLongRequestsOrTooMuchUnreadEndTheConnection() throws IOException {
        send(get("/never").repeat(ClientConnection.MAX_REQUESTS + 1));
        send(get("/never?" + "a".repeat(4000)).repeat(67));
        send(get("/large").repeat(2));

        await().until(() -> closed.get() == 3);
        assertThat(drops).containsExactly(Drop.PIPELINING, Drop.PIPELINING, Drop.PIPELINING);
    }

    private static String get(String uri) {
        return "GET " + uri + " HTTP/1.1\r\nHost: a\r\n\r\n";
    }

    private static void readAnswers(Socket socket, int count) throws IOException {
        String expected = "HTTP/1.1 200 OK\r\ncontent-length: 4\r\n\r\ndone".repeat(count);
        assertThat(socket.getInputStream().readNBytes(expected.length()))
                .asString(UTF_8)
                .isEqualTo(expected);
    }

    private Socket send(String text) throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(16 << 10);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        write(socket, text);
        return socket;
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }
}
