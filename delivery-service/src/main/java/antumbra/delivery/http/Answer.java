package antumbra.delivery.http;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.buffer.Buffer;
import java.util.HashMap;
import java.util.Map;

/** A response, ready to be written any number of times. */
public record Answer(int status, String contentType, Map<String, String> headers, Buffer body) {
    private static final String JSON = "application/json; charset=utf-8";

    public static Answer json(JsonNode body) {
        return json(200, body);
    }

    public static Answer json(int status, JsonNode body) {
        return new Answer(status, JSON, Map.of(), Buffer.buffer(Json.bytes(body)));
    }

    public static Answer problem(int status, String detail) {
        return problem(
                status,
                "about:blank",
                io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase(),
                detail);
    }

    public static Answer problem(int status, String type, String title, String detail) {
        ObjectNode problem = Json.object()
                .put("type", type)
                .put("title", title)
                .put("status", status)
                .put("detail", detail);
        return new Answer(
                status, "application/problem+json; charset=utf-8", Map.of(), Buffer.buffer(Json.bytes(problem)));
    }

    static Answer unavailable(String detail) {
        return problem(503, detail).with("Retry-After", "1").with("Cache-Control", "no-store");
    }

    public Answer with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Answer(status, contentType, Map.copyOf(more), body);
    }
}
