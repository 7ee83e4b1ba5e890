package antumbra.upgrading;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Remote;
import com.sun.net.httpserver.Headers;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The other end of the recorded webhook. */
final class Receiver implements AutoCloseable {
    /** A header that the webhook is given. No route gives its value back, so only a call shows that it was kept. */
    static final String HEADER = "X-Shop";

    static final String HEADER_VALUE = "harbour";

    record Call(Headers headers, String body) {
        String signatureBy(String secret) {
            return Machine.unchecked(() -> {
                Mac mac = Mac.getInstance("HmacSHA256");
                mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
                String signed =
                        headers.getFirst("Webhook-Id") + "." + headers.getFirst("Webhook-Timestamp") + "." + body;
                return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
            });
        }
    }

    final List<Call> calls = new CopyOnWriteArrayList<>();

    private final int port = Machine.freePorts(1);
    private final Remote remote = new Remote(port);

    final String url = remote.serve("", exchange -> {
        calls.add(new Call(
                exchange.getRequestHeaders(),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        exchange.sendResponseHeaders(204, -1);
    });

    Node allowedOn(Node node) {
        return node.set("ANTUMBRA_WEBHOOKS_ALLOWED_HOSTS", "127.0.0.1:" + port);
    }

    @Override
    public void close() {
        remote.close();
    }
}
