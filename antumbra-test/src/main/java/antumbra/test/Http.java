package antumbra.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** A small JSON client, quick enough for fault runs and benchmarks. It follows no redirects. */
@API(status = API.Status.STABLE)
public final class Http {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    /** A whole answer. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Reply(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public Document html() {
            return Jsoup.parse(text());
        }

        public JsonNode json() {
            return Unchecked.call(() -> JSON.readTree(bytes));
        }

        public @Nullable String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        /** The position that a write returned, or that a read was served at. */
        public long position() {
            String served = header("Antumbra-Position");
            return served == null ? ok().get("position").asLong() : Long.parseLong(served);
        }

        /** The body of a reply that must be a success. */
        public JsonNode ok() {
            if (status / 100 != 2) {
                throw new AssertionError("HTTP " + status + ": " + text());
            }
            return json();
        }

        /** One field of each of the items. */
        public List<String> each(String pointer) {
            JsonNode body = ok();
            List<String> values = new ArrayList<>();
            (body.isArray() ? body : body.get("items"))
                    .forEach(item -> values.add(item.at(pointer).asText()));
            return values;
        }
    }

    private final String base;
    private final Map<String, String> headers;
    private final Duration patience;

    public Http(String base) {
        this(base, Map.of(), Duration.ofMinutes(2));
    }

    private Http(String base, Map<String, String> headers, Duration patience) {
        this.base = base;
        this.headers = headers;
        this.patience = patience;
    }

    /** Reads JSON written with single quotes, after filling in its format specifiers. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static JsonNode json(String template, Object... arguments) {
        String text = arguments.length == 0 ? template : template.formatted(arguments);
        return Unchecked.call(
                () -> JSON.reader().with(JsonReadFeature.ALLOW_SINGLE_QUOTES).readTree(text));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public Http with(String header, Object value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value.toString());
        return new Http(base, more, patience);
    }

    /** Gives up on an answer that has not begun by then. */
    public Http within(Duration patience) {
        return new Http(base, headers, patience);
    }

    public Http at(long position) {
        return with("Antumbra-Min-Position", position);
    }

    /** The whole answer to a GET whose target is sent as it is, valid or not. */
    public String raw(String target) {
        return Unchecked.call(() -> {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(base).getPort())) {
                Map<String, String> all = new HashMap<>(Map.of("Host", "localhost", "Connection", "close"));
                all.putAll(headers);
                socket.setSoTimeout(30_000);
                socket.getOutputStream()
                        .write(all.entrySet().stream()
                                .map(header -> header.getKey() + ": " + header.getValue() + "\r\n")
                                .collect(Collectors.joining("", "GET " + target + " HTTP/1.1\r\n", "\r\n"))
                                .getBytes(UTF_8));
                return new String(socket.getInputStream().readAllBytes(), UTF_8);
            }
        });
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path, String template, Object... arguments) {
        return send("POST", path, json(template, arguments));
    }

    public Reply put(String path, String template, Object... arguments) {
        return send("PUT", path, json(template, arguments));
    }

    public Reply patch(String path, String template, Object... arguments) {
        return send("PATCH", path, json(template, arguments));
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    /** A Delivery API item, by id or path. */
    public Reply item(Object idOrPath) {
        return content("/item/" + idOrPath);
    }

    public Reply content(String rest) {
        return get("/umbraco/delivery/api/v2/content" + rest);
    }

    public Reply media(String rest) {
        return get("/umbraco/delivery/api/v2/media" + rest);
    }

    public Reply search(String words) {
        return get("/api/v1/search?take=1000&q=" + encode(words));
    }

    /** Streams an answer that must be a success, however large. */
    public InputStream stream(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path));
        headers.forEach(request::setHeader);
        HttpResponse<InputStream> response =
                Unchecked.call(() -> CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofInputStream()));
        if (response.statusCode() != 200) {
            throw new AssertionError("HTTP " + response.statusCode() + " for " + path);
        }
        return response.body();
    }

    /** @param body bytes or a file as they are, or anything else as JSON */
    public Reply send(String method, String path, @Nullable Object body) {
        return Unchecked.call(() -> {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                    .timeout(body instanceof Path ? Duration.ofMinutes(15) : patience);
            if (body == null) {
                request.method(method, HttpRequest.BodyPublishers.noBody());
            } else {
                request.method(
                        method,
                        body instanceof Path file
                                ? HttpRequest.BodyPublishers.ofFile(file)
                                : HttpRequest.BodyPublishers.ofByteArray(
                                        body instanceof byte[] raw ? raw : JSON.writeValueAsBytes(body)));
                request.setHeader("Content-Type", "application/json");
            }
            headers.forEach(request::setHeader);
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Reply(response.statusCode(), response.headers(), response.body());
        });
    }
}
