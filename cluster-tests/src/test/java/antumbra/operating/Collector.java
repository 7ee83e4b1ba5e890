package antumbra.operating;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import antumbra.harness.Node;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives OTLP over HTTP on loopback. Protobuf leaves ids and strings as they are, so exports can be searched. */
final class Collector implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final List<String> exports = new CopyOnWriteArrayList<>();

    Collector() throws IOException {
        server.createContext("/v1/traces", exchange -> {
            exports.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    /** Tells the node where the collector is, which alone does not turn tracing on. */
    Node introduceTo(Node node) {
        return node.set(
                        "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT",
                        "http://127.0.0.1:" + server.getAddress().getPort())
                .set("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
                .set("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "100ms");
    }

    String all() {
        return String.join("", exports);
    }

    /** The exports that hold a span of the trace. */
    String of(String traceId) {
        String id = new String(HexFormat.of().parseHex(traceId), ISO_8859_1);
        return String.join(
                "", exports.stream().filter(export -> export.contains(id)).toList());
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
