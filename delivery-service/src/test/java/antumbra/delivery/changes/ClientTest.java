package antumbra.delivery.changes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.model.Json;
import io.vertx.core.Vertx;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Over real sockets, with far more history than their buffers hold. */
class ClientTest {
    private static final int EVENTS = 1200;

    private final Vertx vertx = Vertx.vertx();
    private final List<Client.Ending> endings = new CopyOnWriteArrayList<>();
    private final AtomicInteger closedConnections = new AtomicInteger();

    @AfterEach
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void oneThatReadsGetsEveryEventOnceAndInOrder() throws IOException {
        try (Socket socket = connect(Duration.ofMinutes(1))) {
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .filter(line -> line.startsWith("id: "))
                            .limit(EVENTS)
                            .toList())
                    .isEqualTo(LongStream.rangeClosed(1, EVENTS)
                            .mapToObj(id -> "id: " + id)
                            .toList());
        }

        await().until(() -> endings.equals(List.of(Client.Ending.LEFT)));
    }

    @Test
    void oneThatDoesNotReadLosesItsConnection() throws IOException {
        try (Socket socket = connect(Duration.ofMillis(100))) {
            await().until(() -> closedConnections.get() == 1);

            assertThat(socket.isClosed()).isFalse();
            assertThat(endings).containsExactly(Client.Ending.DROPPED);
        }
    }

    private Socket connect(Duration stallLimit) throws IOException {
        History history = History.at(0);
        for (int position = 1; position <= EVENTS; position++) {
            history = history.with(Event.of("change", position, Json.object().put("text", "x".repeat(10_000))));
        }
        Timeline timeline = new Timeline(history, EVENTS, false, System.nanoTime(), null);
        int port = vertx.createHttpServer()
                .connectionHandler(connection -> connection.closeHandler(closed -> closedConnections.incrementAndGet()))
                .requestHandler(request -> new Client(request, 0, true, () -> timeline, stallLimit)
                        .open(Duration.ofMinutes(1), endings::add))
                .listen(0, InetAddress.getLoopbackAddress().getHostAddress())
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
        Socket socket = new Socket();
        socket.setReceiveBufferSize(64 << 10);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
        return socket;
    }
}
