package antumbra.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A webhook and its receiver. Closing it deletes the webhook. */
public final class Hook implements AutoCloseable {
    public static final String ROUTE = "/api/v1/webhooks";
    public static final String PUBLISH = "'events':['Umbraco.ContentPublish']";

    /** A request as it arrived. */
    public record Call(Headers headers, byte[] bytes) {
        public String header(String name) {
            return headers.getFirst(name);
        }

        public JsonNode body() {
            return Machine.unchecked(() -> Http.JSON.readTree(bytes));
        }

        public String id() {
            return body().get("id").asText();
        }

        public long position() {
            return Long.parseLong(header("Antumbra-Position"));
        }

        /** Such as "ContentPublish 12": its event and the position of its change. */
        public String summary() {
            return header("Umb-Webhook-Event").replace("Umbraco.", "") + " " + header("Antumbra-Change-Position");
        }

        public String signedWith(String secret) {
            return Machine.unchecked(() -> {
                Mac mac = Mac.getInstance("HmacSHA256");
                mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
                String signed =
                        header("Webhook-Id") + "." + header("Webhook-Timestamp") + "." + new String(bytes, UTF_8);
                return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
            });
        }
    }

    public final List<Call> calls = new CopyOnWriteArrayList<>();
    public final String url;
    public final UUID id;
    public final String secret;
    public volatile int status = 204;

    private final Editor editor;
    private volatile CountDownLatch gate = new CountDownLatch(0);

    /** @param fields the webhook's, beside its name and address */
    public Hook(Editor editor, Remote remote, String fields, Object... arguments) {
        this.editor = editor;
        url = remote.serve("", exchange -> {
            CountDownLatch held = gate;
            int answer = status;
            calls.add(new Call(
                    exchange.getRequestHeaders(), exchange.getRequestBody().readAllBytes()));
            Machine.unchecked(() -> held.await(2, TimeUnit.MINUTES));
            exchange.sendResponseHeaders(answer, -1);
        });
        JsonNode created =
                editor.api().send("POST", ROUTE, body(fields, arguments)).ok();
        id = UUID.fromString(created.get("id").asText());
        secret = created.get("secret").asText();
    }

    /** A body that JSON written with single quotes adds to or overrides. */
    public ObjectNode body(String fields, Object... arguments) {
        return Http.JSON
                .createObjectNode()
                .put("name", "Front end")
                .put("url", url)
                .setAll((ObjectNode) Http.json("{" + fields + "}", arguments));
    }

    public String route() {
        return ROUTE + "/" + id;
    }

    public Http.Reply change(String fields, Object... arguments) {
        return editor.api().send("PUT", route(), body(fields, arguments));
    }

    /** The receiver answers nothing until it is released. */
    public void hang() {
        gate = new CountDownLatch(1);
    }

    public void release() {
        gate.countDown();
    }

    /** Waits for the call of that number, from 1. */
    public Call call(int number) {
        await().until(() -> calls.size() >= number);
        return calls.get(number - 1);
    }

    /** Waits until the log has so many deliveries in a state, and returns them newest first. */
    public JsonNode awaitLog(String state, int count) {
        return await().until(
                        () -> editor.api()
                                .get(route() + "/deliveries?state=" + state)
                                .ok(),
                        log -> log.get("total").asInt() == count)
                .get("items");
    }

    @Override
    public void close() {
        release();
        editor.api().delete(route());
    }
}
