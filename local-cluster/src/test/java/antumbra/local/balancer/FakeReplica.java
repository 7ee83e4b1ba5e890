package antumbra.local.balancer;

import static org.awaitility.Awaitility.await;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A replica's two ports. Unless told otherwise, it is ready and answers with its name. */
final class FakeReplica {

    /** Below the range that the system gives to outgoing connections, one of which could take a port while it is closed. */
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(13_000);

    final Balancer.Replica address;
    final AtomicInteger requests = new AtomicInteger();
    volatile boolean ready = true;
    volatile Handler<HttpServerRequest> handler;

    private final Vertx vertx;
    private HttpServer site;

    FakeReplica(Vertx vertx, String name) {
        this.vertx = vertx;
        handler = request -> request.response().end(name);
        openSite(IntStream.generate(NEXT_PORT::getAndIncrement)
                .filter(FakeReplica::isFree)
                .findFirst()
                .orElseThrow());
        HttpServer management = listen(
                0,
                request -> request.response().setStatusCode(ready ? 200 : 503).end("{}"));
        address = new Balancer.Replica(urlOf(site), urlOf(management));
    }

    void closeSite() {
        join(site.close());
        // Java lets go of the socket only at its selector's next turn.
        await().until(() -> isFree(address.url().getPort()));
    }

    void reopenSite() {
        openSite(address.url().getPort());
    }

    private void openSite(int port) {
        site = listen(port, request -> {
            requests.incrementAndGet();
            handler.handle(request);
        });
    }

    private HttpServer listen(int port, Handler<HttpServerRequest> requests) {
        return join(vertx.createHttpServer().requestHandler(requests).listen(port, "127.0.0.1"));
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    private static URI urlOf(HttpServer server) {
        return URI.create("http://127.0.0.1:" + server.actualPort());
    }

    static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
