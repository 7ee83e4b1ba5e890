package antumbra.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.test.Http;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Someone else's service, on loopback. */
public final class Remote implements AutoCloseable {
    /** Each request's path, and its Authorization header after a space if it has one. */
    public final List<String> calls = new CopyOnWriteArrayList<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final int port;

    public Remote(int port) {
        this.port = port;
        server = Machine.unchecked(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0));
        server.setExecutor(threads);
        server.start();
    }

    /** Returns an address beneath the folder that no replica has cached or broken with. */
    public String serve(String folder, HttpHandler handler) {
        String path = folder + "/" + UUID.randomUUID();
        server.createContext(path, exchange -> {
            String secret = exchange.getRequestHeaders().getFirst("Authorization");
            calls.add(exchange.getRequestURI().getRawPath() + (secret == null ? "" : " " + secret));
            try (exchange) {
                handler.handle(exchange);
            }
        });
        return "http://127.0.0.1:" + port + path;
    }

    /** The JSON is written with single quotes. */
    public String json(String json) {
        return serve(
                "", exchange -> answer(exchange, 200, Http.json(json).toString().getBytes(UTF_8)));
    }

    public String redirect(String folder, String target) {
        return serve(folder, exchange -> {
            exchange.getResponseHeaders().set("Location", target);
            answer(exchange, 302, new byte[0]);
        });
    }

    public static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
