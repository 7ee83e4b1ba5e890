package antumbra.delivery.http;

import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.problems.Problem;
import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A response, ready to be written any number of times. */
public record Answer(int status, String contentType, Map<String, String> headers, Buffer body) {
    private static final String JSON = "application/json; charset=utf-8";

    private static final int GZIP_FROM = 1024;
    private static final int SLICE = 64 << 10;
    static final String BY_ENCODING = "Accept-Encoding";
    public static final String SURROGATE_KEY = "Surrogate-Key";

    /** An answer of the website, which none of the Delivery API's headers change. */
    public static Answer text(int status, String type, String text) {
        return text(status, type, List.of(text));
    }

    public static Answer text(int status, String type, List<CharSequence> parts) {
        return new Answer(
                status,
                type + "; charset=utf-8",
                Map.of("Vary", BY_ENCODING, "X-Content-Type-Options", "nosniff", "Cache-Control", "no-cache"),
                Utf8.of(parts));
    }

    public static Answer redirect(int status, String location) {
        return text(status, "text/plain", "").with("Location", location);
    }

    /** Neither this replica nor anyone else keeps it. */
    public Answer unkept() {
        return with("Cache-Control", "private, no-store");
    }

    boolean isUnkept() {
        return headers.getOrDefault("Cache-Control", "").contains("no-store");
    }

    /** Whether a shared cache may hold it. */
    boolean isShared() {
        return headers.entrySet().stream()
                .filter(header -> header.getKey().equalsIgnoreCase("Cache-Control"))
                .map(header -> header.getValue().toLowerCase(Locale.ROOT))
                .noneMatch(control -> control.contains("private") || control.contains("no-store"));
    }

    public static Answer json(JsonNode body) {
        return json(200, body);
    }

    public static Answer json(int status, JsonNode body) {
        return new Answer(status, JSON, Map.of(), Buffer.buffer(Json.bytes(body)));
    }

    public static Answer problem(ProblemCode code, String detail) {
        return problem(Problem.of(code, detail));
    }

    public static Answer problem(Rejection refused) {
        return problem(refused.code(), refused.getMessage());
    }

    public static Answer problem(Problem problem) {
        return new Answer(
                problem.status(), Problem.MEDIA_TYPE + "; charset=utf-8", Map.of(), Buffer.buffer(Json.bytes(problem)));
    }

    /** @param code one of a 503 */
    public static Answer unavailable(ProblemCode code, String detail) {
        return problem(code, detail).with("Retry-After", "1").with("Cache-Control", "no-store");
    }

    /** A success with its ETag, compressed if the client takes that and it is worth it. */
    Answer finished(boolean gzip) throws IOException {
        if (status != 200) {
            return this;
        }

        // Weak, since it stands for the plain and the compressed bytes alike.
        Answer tagged = with("ETag", "W/\"" + checksums() + "\"");
        if (!gzip || body.length() < GZIP_FROM) {
            return tagged;
        }
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(compressed)) {
            for (int at = 0; at < body.length(); at += SLICE) {
                out.write(slice(at));
            }
        }
        return new Answer(status, contentType, tagged.headers, Buffer.buffer(compressed.toByteArray()))
                .with("Content-Encoding", "gzip");
    }

    /** Two that the processor works out itself. With the length, they tell an answer from its earlier forms. */
    private String checksums() {
        Checksum one = new CRC32();
        Checksum other = new CRC32C();
        for (int at = 0; at < body.length(); at += SLICE) {
            byte[] bytes = slice(at);
            one.update(bytes);
            other.update(bytes);
        }
        return Integer.toHexString(body.length()) + "-"
                + HexFormat.of().toHexDigits(one.getValue() << 32 | other.getValue());
    }

    private byte[] slice(int from) {
        return body.getBytes(from, Math.min(from + SLICE, body.length()));
    }

    /** Whether a client that sends this If-None-Match already has the answer. */
    boolean isKnownTo(@Nullable String ifNoneMatch) {
        String tag = ifNoneMatch == null ? null : headers.get("ETag");
        return ifNoneMatch != null
                && tag != null
                && (ifNoneMatch.equals("*") || ifNoneMatch.contains(tag.substring("W/".length())));
    }

    public Answer with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Answer(status, contentType, Map.copyOf(more), body);
    }
}
