package antumbra.upgrading;

import antumbra.harness.Machine;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.MessageDigest;
import java.util.HexFormat;

/** As much of a reply as a later version has to repeat. */
record Answer(Question question, JsonNode reply) {
    static Answer of(Question question, Http.Reply reply) {
        ObjectNode kept = Http.JSON.createObjectNode().put("status", reply.status());
        if (reply.status() / 100 == 3) {
            kept.put("location", reply.header("Location"));
        } else if (reply.status() / 100 == 2) {
            // Only here, since the wording of a refusal is free to change.
            keepBody(reply, kept);
        }
        return new Answer(question, kept);
    }

    private static void keepBody(Http.Reply reply, ObjectNode kept) {
        String type = reply.header("Content-Type").replaceFirst(";.*", "");
        kept.put("type", type);
        if (type.equals("application/json")) {
            JsonNode body = reply.json();
            if (body instanceof ObjectNode session) {
                // Each sign-in draws a new one.
                session.remove("csrf");
            }
            kept.set("body", body);
        } else if (type.equals("text/html")) {
            // What the site's template wrote. A replica adds tags around it, one of them with its port.
            kept.put("main", reply.text().replaceFirst("(?s).*<main>(.*)</main>.*", "$1"));
        } else if (type.startsWith("text/")) {
            kept.put("text", reply.text());
        } else {
            MessageDigest digest = Machine.unchecked(() -> MessageDigest.getInstance("SHA-256"));
            kept.put("sha256", HexFormat.of().formatHex(digest.digest(reply.bytes())));
        }
    }
}
